"""What a row of the benchmark is, and how it words a run."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from runs import Run, Runner

MEGABYTES = 256


@dataclass(frozen=True)
class Line:
    text: str
    met: bool | None = None


@dataclass(frozen=True)
class Row:
    group: str
    name: str
    measure: Callable[[Runner], Line]


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def summary(run: Run) -> str:
    return f"{duration(run.seconds):>8}  {run.megabytes:4.0f} MB  degree {run.degree:<6}"


def against(ours: Run, peer: str, theirs: Run, goal: float) -> Line:
    ratio = theirs.seconds / ours.seconds
    text = f"{summary(ours)}  {peer} {duration(theirs.seconds):>8}  {ratio:6.1f}x  goal {goal:g}x in {MEGABYTES} MB"
    return Line(text, ratio >= goal and ours.megabytes <= MEGABYTES)


def rational_systems(folder: Path) -> list[dict[str, str]]:
    """Those that the folder's SOURCES.tsv lists, each by the names of its columns."""
    header, *lines = (line.split("\t") for line in (folder / "SOURCES.tsv").read_text().splitlines())
    systems = [dict(zip(header, line, strict=True)) for line in lines]
    return [system for system in systems if system["order_of_each_unknown"] != "-"]
