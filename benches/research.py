"""The rows on published systems with all their parameters symbolic."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from lines import MEGABYTES, Line, Row, against, duration, rational_systems, summary
from runs import Run, RunError, Runner, scratch

SUNRISE, TRIANGLE = "line_sunrise.txt", "line_triangle.txt"
# How much slower than the quickest of our methods the default may be.
SLOWEST = 3
# Beyond this size, the whole system and only some of its unknowns are tried with every method.
EVERY_UNKNOWN = 12


def variable(file: Path) -> str:
    return "s" if file.name.startswith("line_") else "x"


def work(runner: Runner, file: Path, *arguments: str) -> Run:
    return runner.ours("work", str(file), "--var", variable(file), *arguments)


def top_block(sunrise: Path) -> Path:
    """Rows and columns 4 to 7, as a file."""
    rows = [line.split("\t")[3:] for line in sunrise.read_text().splitlines()[3:] if line.strip()]
    return scratch("line_sunrise_top.txt", "".join("\t".join(row) + "\n" for row in rows))


def one_unknown(file: Path, unknown: int, goal: float, runner: Runner) -> Line:
    ours = work(runner, file, "--unknown", str(unknown))
    return against(ours, "FLINT", runner.flint_symbolic(file, variable(file), str(unknown)), goal)


def in_top_block(sunrise: Path, unknown: int, runner: Runner) -> Line:
    return one_unknown(top_block(sunrise), unknown, 1, runner)


def triangle(file: Path, runner: Runner) -> Line:
    """Its P would not fit the memory, so it is left out, as it is for text."""
    run = work(runner, file, "--unknown", "7", "--no-transformation")
    return Line(f"{summary(run)}  {run.printed:,} bytes  goal {MEGABYTES} MB", run.megabytes <= MEGABYTES)


def cascade(file: Path, runner: Runner) -> Line:
    ours, theirs = work(runner, file, "--method", "cascade"), runner.flint_symbolic(file, variable(file))
    timed = against(ours, "FLINT", theirs, 3)
    text = f"{timed.text}  {ours.printed:,} bytes, FLINT {theirs.printed:,}, goal 1.5 times that"
    return Line(text, timed.met and ours.printed <= 1.5 * theirs.printed)


def cascade_alone(file: Path, goal: float, runner: Runner) -> Line:
    run = work(runner, file, "--method", "cascade")
    text = f"{summary(run)}  {run.printed:,} bytes  goal {goal:g} s in {MEGABYTES} MB"
    return Line(text, run.seconds <= goal and run.megabytes <= MEGABYTES)


def default(file: Path, unknowns: list[int | None], runner: Runner) -> Line:
    """The default against each other method that gives the same equations, in no more than about its time."""
    ratios = []
    for unknown in unknowns:
        asked = ["--unknown", str(unknown)] if unknown else []
        ours = work(runner.briefly(), file, *asked)
        for method in ["dbz", "az", "cvm", "cascade"]:
            try:
                other = work(replace(runner.briefly(), limit=ours.seconds + 1), file, "--method", method, *asked)
            except RunError:
                continue
            if other.answer == ours.answer:
                subject = f"unknown {unknown}" if unknown else "whole"
                ratios.append((ours.seconds / other.seconds, f"{subject}: {duration(ours.seconds)}, {method}"))
    worst, where = max(ratios)
    return Line(f"{len(ratios)} pairs  at worst {worst:.1f} times as slow ({where})  goal {SLOWEST}", worst <= SLOWEST)


def default_in_top_block(sunrise: Path, runner: Runner) -> Line:
    return default(top_block(sunrise), [None, 1, 2, 3, 4], runner)


def research_rows(real: Path, large: Path) -> Iterator[Row]:
    sunrise = large / SUNRISE
    for unknown in range(1, 5):
        yield Row("parameters", f"top-{unknown}", partial(in_top_block, sunrise, unknown))
    yield Row("parameters", "sunrise", partial(one_unknown, sunrise, 7, 5))
    yield Row("parameters", "triangle", partial(triangle, large / TRIANGLE))
    for file in [real / "fuchsia_lee_3.m", real / "initial_ladder.m", large / "initial_tenniscourt.m", sunrise]:
        yield Row("cascade", file.name, partial(cascade, file))
    for file in [large / "fuchsia_pap_1.m", large / "initial_crossed_box.m"]:
        yield Row("cascade", file.name, partial(cascade_alone, file, 10))
    for system in rational_systems(real):
        size = int(system["n"])
        unknowns = range(size, 0, -1 if size <= EVERY_UNKNOWN else -5)
        yield Row("default", system["file"], partial(default, real / system["file"], [None, *unknowns]))
    yield Row("default", "top", partial(default_in_top_block, sunrise))
    yield Row("default", SUNRISE, partial(default, sunrise, [4, 7]))
