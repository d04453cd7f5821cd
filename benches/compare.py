"""Prints Uncouple's timings beside its peers' and its goals. Run it through scripts/bench."""

import argparse
import json
import math
import os
import platform
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path

from lines import Line, Row, against, duration, rational_systems, summary
from refusals import refusal_rows
from research import research_rows
from runs import PRIME, ROOT, Run, RunError, Runner, execute

DBZ_SIZE = (8, 2)
USUAL = ["table", "growth", "shift", "functions", "real", "symbolic", "parameters", "cascade"]
# What names the folders of published systems, for the groups that need them.
SETTINGS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(["real", "symbolic"], ("UNCOUPLE_SYSTEMS",)),
    **dict.fromkeys(["parameters", "cascade", "default"], ("UNCOUPLE_SYSTEMS", "UNCOUPLE_LARGE_SYSTEMS")),
}

# The peers take minutes, and the groups `table` and `page` compare with the same runs.
flint = cache(Runner.flint)
fricas = cache(Runner.fricas)


def against_flint(size: int, degree: int, modulus: int | None, goal: float, runner: Runner) -> Line:
    return against(runner.dense(size, degree, modulus), "FLINT ", flint(runner, size, degree, modulus), goal)


def against_fricas(runner: Runner) -> Line:
    return against(runner.dense(*DBZ_SIZE, None, "Dbz"), "FriCAS", fricas(runner, *DBZ_SIZE), 100)


def page(size: int, degree: int, modulus: int | None, goal: float | None, runner: Runner) -> Line:
    """One worker in Chromium against a native peer: FriCAS for the DBZ row, and otherwise FLINT."""
    by_dbz = (size, degree) == DBZ_SIZE
    ours = runner.page("Dbz" if by_dbz else "Cvm", size, degree, modulus)
    theirs = fricas(runner, size, degree) if by_dbz else flint(runner, size, degree, modulus)
    ratio = theirs.seconds / ours
    text = f"{duration(ours):>8}  {'FriCAS' if by_dbz else 'FLINT '} {duration(theirs.seconds):>8}  {ratio:6.1f}x"
    return Line(f"{text}  goal {goal:g}x", ratio >= goal) if goal else Line(text)


def responsiveness(runner: Runner) -> Line:
    printed, _ = execute(["node", str(ROOT / "benches/page.mjs")], runner.limit)
    return Line("".join(f"\n    {line}" for line in printed.splitlines()), "MISSED" not in printed)


def growth(sizes: list[tuple[int, int]], axis: int, goal: float, runner: Runner) -> Line:
    """The exponent of n (axis 0) or d (axis 1) from the first size to the last."""
    runs = [runner.dense(size, degree, PRIME) for size, degree in sizes]
    exponent = math.log(runs[-1].seconds / runs[0].seconds, sizes[-1][axis] / sizes[0][axis])
    parts = [f"{size} {duration(run.seconds)}" for size, run in zip(sizes, runs, strict=True)]
    text = f"{', '.join(parts)} in {runs[-1].megabytes:.0f} MB  exponent {exponent:.2f}  goal {goal}"
    return Line(text, exponent <= goal)


def variants(size: int, degree: int, runner: Runner) -> Line:
    names = ["Cvm", "BalConstr", "NaiveConstr", "StorjohannSolve"] + (["NaiveSolve"] if size < 10 else [])
    return Line("  ".join(f"{name} {duration(runner.dense(size, degree, PRIME, name).seconds)}" for name in names))


def primes(size: int, degree: int, runner: Runner) -> Line:
    moduli = [2, 65537, PRIME, 2**31 - 1, 2**63 - 25]
    return Line("  ".join(f"p = {prime}: {duration(runner.dense(size, degree, prime).seconds)}" for prime in moduli))


def threads(size: int, degree: int, modulus: int | None, runner: Runner) -> Line:
    count = os.cpu_count() or 1
    one, every = (runner.dense(size, degree, modulus, threads=each).seconds for each in (1, count))
    return Line(f"1 thread {duration(one)}  {count} threads {duration(every)}  {one / every:.1f}x")


def real(file: Path, values: list[str], goal: float, runner: Runner) -> Line:
    run = runner.ours("system", str(file), *values)
    return Line(f"{summary(run)}  goal {goal:g} s", run.seconds <= goal)


def real_rows(folder: Path) -> Iterator[Row]:
    systems = rational_systems(folder)
    for system in systems:
        values = ["eps=1/7"] if system["parameters"] == "eps" else []
        yield Row("real", system["file"], partial(real, folder / system["file"], values, 5))
    for system in systems:
        if system["parameters"] == "eps":
            goal = 5 if int(system["n"]) <= 12 else 120
            yield Row("symbolic", system["file"], partial(real, folder / system["file"], [], goal))


def cases_of(*topics: str) -> list[dict[str, object]]:
    return [case for case in json.loads((ROOT / "tests/cases/equations.json").read_text()) if case["topic"] in topics]


def cases(goal: float, runner: Runner) -> Line:
    listed = cases_of("functions", "constraints")
    seconds, name = max((runner.ours("case", json.dumps(case)).seconds, str(case["name"])) for case in listed)
    return Line(f"slowest of {len(listed)}: {duration(seconds)} ({name})  goal {goal:g} s", seconds <= goal)


def solving(cases: list[dict[str, object]], runner: Runner) -> Line:
    """From the text to the certified and printed solution, against dsolve on equations that are already parsed."""

    def seconds(run: Callable[[], Run]) -> float | None:
        try:
            return run().seconds
        except RunError:
            return None

    ours = [seconds(partial(runner.ours, "case", json.dumps(case))) for case in cases]
    theirs = [seconds(partial(runner.dsolve, case)) for case in cases]
    both = [(one, other) for one, other in zip(ours, theirs, strict=True) if one and other]
    own, peer = (sum(times) for times in zip(*both, strict=True))
    ratios = sorted(other / one for one, other in both)
    solved = f"of {len(cases)}: {sum(map(bool, ours))} solved, {sum(map(bool, theirs))} by dsolve, {len(both)} by both"
    spread = f"least {ratios[0]:.0f}x  median {ratios[len(ratios) // 2]:.0f}x"
    return Line(f"{solved}  {duration(own)}  dsolve {duration(peer)}  {peer / own:.0f}x ({spread})  goal 100x", peer >= 100 * own)


def solving_rows() -> Iterator[Row]:
    yield Row("solving", "cases", partial(solving, cases_of("solving")))
    lines = (ROOT / "tests/cases/kamke.txt").read_text().splitlines()
    yield Row("solving", "kamke", partial(solving, [{"input": line, "args": ["--var", "t", "--solve"]} for line in lines]))


def forcing(size: int, degree: int, entries: list[str], runner: Runner) -> Line:
    ours, rational = (runner.forced(size, degree, None, each) for each in (entries, ["x", "1", "x^2"]))
    ratio = ours.seconds / rational.seconds
    return Line(f"{summary(ours)}  rational R {duration(rational.seconds):>8}  {ratio:4.1f} times  goal 2", ratio <= 2)


def shift(size: int, degree: int, modulus: int | None, runner: Runner) -> Line:
    ours, differential = (runner.under(operator, size, degree, modulus) for operator in ("shift", "derivative"))
    ratio = ours.seconds / differential.seconds
    return Line(f"{summary(ours)}  derivative {duration(differential.seconds):>8}  {ratio:4.2f} times  goal 2", ratio <= 2)


def cutoffs(prime: int, runner: Runner) -> Line:
    by_name: dict[str, list[str]] = {}
    for timing in json.loads(execute([runner.measure, "cutoffs", str(prime)], runner.limit)[0]):
        first, second = timing["seconds"]
        by_name.setdefault(timing["name"], []).append(f"{timing['size']}: {first / second:.2f}")
    lines = [f"\n    {name:38}{'  '.join(ratios)}" for name, ratios in by_name.items()]
    return Line("at each size, the time of the first way over that of the second" + "".join(lines))


def rows() -> Iterator[Row]:
    for size, degree, modulus, goal in [(30, 30, PRIME, 14), (100, 1, PRIME, 60), (5, 100, PRIME, 1), (20, 2, None, 3)]:
        yield Row("table", f"{size}x{degree}", partial(against_flint, size, degree, modulus, goal))
    yield Row("table", "dbz", against_fricas)
    for size, degree, modulus, least in [(30, 30, PRIME, 4), (100, 1, PRIME, 20), (5, 100, PRIME, None), (20, 2, None, 1)]:
        yield Row("page", f"{size}x{degree}", partial(page, size, degree, modulus, least))
    yield Row("page", "dbz", partial(page, *DBZ_SIZE, None, 30))
    yield Row("page", "responsiveness", responsiveness)
    yield Row("growth", "n", partial(growth, [(50, 1), (100, 1), (200, 1)], 0, 4.2))
    yield Row("growth", "d", partial(growth, [(5, 100), (5, 300), (5, 1000)], 1, 1.3))
    for size, degree, modulus in [(30, 30, PRIME), (100, 1, PRIME), (20, 2, None)]:
        yield Row("shift", f"{size}x{degree}", partial(shift, size, degree, modulus))
    yield Row("functions", "cases", partial(cases, 0.2))
    for name, entries in [("elementary", ["exp(x)", "1", "sin(2*x)"]), ("arbitrary", ["f(x)", "0", "0"])]:
        for size, degree in [(10, 2), (20, 2)]:
            yield Row("functions", f"{name}-{size}x{degree}", partial(forcing, size, degree, entries))
    yield from solving_rows()
    if folder := os.environ.get("UNCOUPLE_SYSTEMS"):
        yield from real_rows(Path(folder))
        if large := os.environ.get("UNCOUPLE_LARGE_SYSTEMS"):
            yield from research_rows(Path(folder), Path(large))
    for size, degree in [(100, 1), (5, 100), (30, 30)]:
        yield Row("variants", f"{size}x{degree}", partial(variants, size, degree))
    yield Row("primes", "30x4", partial(primes, 30, 4))
    for size, degree, modulus in [(30, 30, PRIME), (100, 1, PRIME), (20, 2, None)]:
        yield Row("threads", f"{size}x{degree}", partial(threads, size, degree, modulus))
    for prime in [PRIME, 2**63 - 25]:
        yield Row("cutoffs", str(prime), partial(cutoffs, prime))
    # Last, since their texts raise this script's own memory, below which no run's reads.
    yield from refusal_rows()


def build() -> str:
    """The path of the measuring program, built if need be."""
    command = ["cargo", "bench", "--locked", "--no-default-features", "--features=internal", "--bench", "measure", "--no-run"]
    built = subprocess.run([*command, "--message-format=json-render-diagnostics"], stdout=subprocess.PIPE, check=True)
    messages = [json.loads(line) for line in built.stdout.splitlines()]
    return next(str(each["executable"]) for each in messages if each.get("target", {}).get("name") == "measure")


def processor() -> str:
    description = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", description.read_text()) if description.exists() else None
    return f"{model[1] if model else platform.machine()}, {os.cpu_count()} logical cores"


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench", description="Times Uncouple beside FLINT, FriCAS and SymPy.")
    parser.add_argument("rows", nargs="*", metavar="GROUP[/ROW]", help=f"default: {' '.join(USUAL)}")
    parser.add_argument("--list", action="store_true", help="name every row, and run none")
    parser.add_argument("--limit", type=float, default=600, help="seconds allowed to one run (default: 600)")
    arguments = parser.parse_args()
    known = {f"{row.group}/{row.name}": row for row in rows()}
    if arguments.list:
        print("\n".join(known))
        return 0
    wanted = arguments.rows or USUAL
    for name in wanted:
        if lacking := [setting for setting in SETTINGS.get(name.split("/")[0], ()) if not os.environ.get(setting)]:
            print(f"Skipping {name}: set {' and '.join(lacking)}, as docs/architecture.md says.")
        elif not any(name in (key, row.group) for key, row in known.items()):
            parser.error(f"there is no row {name}; --list names them")

    runner = Runner(build(), arguments.limit)
    print(processor())
    missed = []
    for key, row in known.items():
        if key in wanted or row.group in wanted:
            try:
                line = row.measure(runner)
            except RunError as error:
                line = Line(str(error), met=False)
            print(f"{key:32}{line.text}" + {True: "  met", False: "  MISSED", None: ""}[line.met], flush=True)
            if line.met is False:
                missed.append(key)
    if missed:
        print("Missed:", ", ".join(missed))
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
