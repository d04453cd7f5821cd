"""The rows on how quickly long texts are refused that are past a limit."""

from collections.abc import Callable, Iterator
from functools import partial

from lines import Line, Row, duration
from runs import Runner, scratch

BYTES = 16_000_000
GOAL = 1
SIZE = 400


def joined(count: int, separator: str, term: str) -> str:
    return separator.join(term.replace("K", str(index)) for index in range(1, count + 1))


# What the text is filled with.
TERMS = ["x", "3*x^2*a", "1/(x+1)", "(x+2)*(x-a)", "sin(x)"]
# For each limit, what passes it, and words of the refusal.
FAULTS = {
    "factors": ("x" + "/2" * 100_001, "more factors"),
    "nesting": ("(" * 501 + "x" + ")" * 501, "nesting"),
    "exponent": ("x^100001", "exponent"),
    "digits": ("(9^99999)^99999", "digits"),
    "parameters": (joined(65, "+", "aK"), "parameters"),
    "degree": (joined(11, "*", "x^100000"), "degree"),
    "power": ("(x+a+b+c+p+q+r+s+1)^60", "power or product"),
    "product": (joined(30, "*", "(x+aK)"), "power or product"),
    "roots": (joined(9, "+", "sqrt(x+K*a)"), "square roots"),
    "arithmetic": (joined(4000, "+", "x^K/(10^20+K)"), "limit"),
    "sizes": (joined(400, "+", "1/(x^100000+K)"), "limit"),
}


def repeated(term: str, length: int) -> str:
    return "+".join([term] * (length // (len(term) + 1)))


def grid(between_entries: str, between_rows: str, term: str, fault: str) -> str:
    row = between_entries.join([repeated(term, BYTES // SIZE**2)] * SIZE)
    return f"{between_rows.join([row] * SIZE)}+{fault}"


LAYOUTS: dict[str, Callable[[str, str], str]] = {
    "entry": lambda term, fault: f"[[{repeated(term, BYTES)}+{fault}]]",
    "equation": lambda term, fault: f"y' = y*({repeated(term, BYTES)}+{fault})",
    "matrix": lambda term, fault: f"[[{grid(',', '],[', term, fault)}]]",
    "table": partial(grid, ",", "\n"),
}


def seconds(text: str, words: str, runner: Runner) -> float:
    return runner.briefly().ours("refusal", str(scratch("refused.txt", text)), words).seconds


def verdict(times: dict[str, float]) -> Line:
    worst = max(times, key=times.__getitem__)
    late = sum(each > GOAL for each in times.values())
    spread = f"{duration(min(times.values()))} to {duration(times[worst])} ({worst})"
    return Line(f"{len(times)} texts  {spread}  {late} past the goal of {GOAL} s", late == 0)


def at_the_end(fault: str, words: str, runner: Runner) -> Line:
    shapes = ((f"{name} of {term}", layout(term, fault)) for name, layout in LAYOUTS.items() for term in TERMS)
    return verdict({name: seconds(text, words, runner) for name, text in shapes})


def in_total(runner: Runner) -> Line:
    """No term is large, but all of them together are."""
    texts = {entry: joined(SIZE, "\n", joined(SIZE, ",", entry)) for entry in ["x^100000", "(x+1)^60", "(x+a+1)^8"]}
    texts["one entry"] = LAYOUTS["entry"]("(x+2)*(x-a)", "x")
    return verdict({entry: seconds(text, "limit", runner) for entry, text in texts.items()})


def refusal_rows() -> Iterator[Row]:
    for name, (fault, words) in FAULTS.items():
        yield Row("refusals", name, partial(at_the_end, fault, words))
    yield Row("refusals", "total", in_total)
