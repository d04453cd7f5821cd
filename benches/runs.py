"""Single timed runs of Uncouple and its peers, each in a process of its own."""

import json
import os
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PRIME = 1048583
PATIENCE = 3


class RunError(Exception):
    """A run that gave no timing, with the reason."""


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    degree: int | None = None
    # The bytes of the equations' coefficients and couplings, and a hash of them.
    printed: int = 0
    answer: int = 0


def scratch(name: str, text: str) -> Path:
    file = ROOT / "target/tmp" / name
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text)
    return file


def dense_text(size: int, degree: int, height: int) -> str:
    draw = random.Random(1)

    def entry() -> str:
        return "+".join(f"{draw.randint(1, height)}*x^{power}" for power in range(degree + 1))

    rows = ",".join(f"[{','.join(entry() for _ in range(size))}]" for _ in range(size))
    return f"[{rows}]"


def execute(command: list[str], limit: float, text: str = "") -> tuple[str, float]:
    """The command's output and its peak resident memory in MB."""
    with tempfile.TemporaryFile("w+") as source, tempfile.TemporaryFile("w+") as output:
        source.write(text)
        source.seek(0)
        process = subprocess.Popen(command, stdin=source, stdout=output, stderr=output, start_new_session=True)
        timer = threading.Timer(limit, os.killpg, [process.pid, signal.SIGKILL])
        start = time.monotonic()
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            os.killpg(process.pid, signal.SIGKILL)
            raise
        finally:
            timer.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        printed = output.read()
    if process.returncode != 0:
        raise RunError(f"over {limit:g} s" if time.monotonic() - start >= limit else f"failed: {printed.strip()[-200:]}")
    return printed, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def best(run: Callable[[], Run], patience: float = PATIENCE) -> Run:
    """The quickest of up to 15 runs, as many as start within so many seconds."""
    start = time.monotonic()
    runs = [run()]
    while len(runs) < 15 and time.monotonic() - start < patience:
        runs.append(run())
    return min(runs, key=lambda each: each.seconds)


@dataclass(frozen=True)
class Runner:
    measure: str
    limit: float
    patience: float = PATIENCE

    def briefly(self) -> "Runner":
        return replace(self, patience=0.2)

    def ours(self, *arguments: str) -> Run:
        def once() -> Run:
            printed, megabytes = execute([self.measure, *arguments], self.limit)
            report = json.loads(printed)
            return Run(report["seconds"], megabytes, report["degree"], report.get("bytes", 0), report.get("answer", 0))

        return best(once, self.patience)

    def dense(self, size: int, degree: int, modulus: int | None, algorithm: str = "Cvm", threads: int = 1) -> Run:
        system = {"family": "Dense", "size": size, "degree": degree, "modulus": modulus, "seed": 1}
        experiment = {"input": system, "algorithm": algorithm, "repeat_for": 0}
        return self.ours("experiment", json.dumps(experiment), str(threads))

    def forced(self, size: int, degree: int, modulus: int | None, forcing: list[str]) -> Run:
        """A dense system, from its text, whose right-hand side repeats these entries."""
        rhs = ",".join(forcing[row % len(forcing)] for row in range(size))
        arguments = ["--rhs", f"[{rhs}]", *(["--modulus", str(modulus)] if modulus else [])]
        return self.ours("case", json.dumps({"input": dense_text(size, degree, 9), "args": arguments}))

    def under(self, operator: str, size: int, degree: int, modulus: int | None) -> Run:
        """CVM on a dense matrix that has been read, the same for each operator."""
        file = scratch("dense.txt", dense_text(size, degree, modulus - 1 if modulus else 9))
        flags = ["--method", "cvm", "--operator", operator, "--var", "x", *(["--modulus", str(modulus)] if modulus else [])]
        return self.ours("work", str(file), *flags)

    def page(self, algorithm: str, size: int, degree: int, modulus: int | None) -> float:
        command = ["node", str(ROOT / "benches/worker.mjs"),  algorithm, str(size), str(degree), str(modulus or 0)]
        return float(execute(command, self.limit)[0].split()[-1])

    def flint(self, size: int, degree: int, modulus: int | None) -> Run:
        command = [sys.executable, str(ROOT / "tests/tools/flint_cvm.py"), str(size), str(degree), str(modulus or 0)]

        def once() -> Run:
            printed, megabytes = execute(command, self.limit)
            return Run(float(printed), megabytes)

        return best(once)

    def flint_symbolic(self, file: Path, *arguments: str) -> Run:
        def once() -> Run:
            command = [sys.executable, "-B", str(ROOT / "tests/tools/flint_large.py"), str(file), *arguments]
            printed, megabytes = execute(command, self.limit)
            report = json.loads(printed)
            return Run(report["seconds"], megabytes, printed=report["bytes"])

        return best(once)

    def dsolve(self, case: dict[str, object]) -> Run:
        """SymPy's own time, without its start. It gets ten seconds."""
        printed, megabytes = execute([sys.executable, "-B", str(ROOT / "tests/tools/dsolve.py")], 60, json.dumps(case))
        return Run(float(printed.split()[-1]), megabytes)

    def fricas(self, size: int, degree: int) -> Run:
        """FriCAS's own time for `triangulate`, on a dense system with coefficients in -9..9."""
        if not shutil.which("fricas"):
            raise RunError("fricas is not installed")
        draw = random.Random(1)

        def entry() -> str:
            return "+".join(f"({draw.randint(-9, 9)})*t^{power}" for power in range(degree + 1))

        rows = ",".join(f"[{','.join(entry() for _ in range(size))}]" for _ in range(size))
        session = [
            "F := FRAC UP(x, FRAC INT);",
            "t : F := x;",
            f"M : Matrix F := matrix [{rows}];",
            f"v : Vector F := new({size}, 0);",
            ")set messages time on",
            "r := triangulate(M, v)$SystemODESolver(F, LODO1 F);",
            ")set messages time off",
            'output("blocks", (#r.eqs)::OutputForm)',
            ")quit",
        ]
        printed, megabytes = execute(["fricas", "-nosman"], self.limit, "\n".join(session) + "\n")
        evaluation = re.search(r"([\d.]+)\s+\(EV\)", printed)
        if not evaluation or not re.search(r"blocks\s+\d", printed):
            raise RunError(f"failed: {printed.strip()[-200:]}")
        return Run(float(evaluation[1]), megabytes)
