"""Times flint_symbolic.py on a file: for one unknown, or for the cascade. Reading is not timed.

usage: flint_large.py FILE VARIABLE [UNKNOWN]   Prints the seconds, and the bytes of c and w as JSON.
"""

import json
import sys
import time
from pathlib import Path

from flint_symbolic import entries, parse, relation


def diagonal_blocks(matrix):
    reach = [{column for column, entry in enumerate(row) if entry} | {index} for index, row in enumerate(matrix)]
    for through, further in enumerate(reach):
        for reached in reach:
            if through in reached:
                reached |= further
    return {tuple(sorted(other for other in reached if index in reach[other])) for index, reached in enumerate(reach)}


def of_block(matrix, block):
    """With the first unit vector that is cyclic for it."""
    for unknown in block:
        coefficients, coupling = relation(matrix, unknown, list(block))
        if len(coefficients) == len(block):
            return coefficients + coupling
    raise SystemExit("a block has no cyclic unit vector")


def main(file, variable, unknown=None):
    matrix = parse(entries(Path(file).read_text(encoding="utf-8")), variable)
    blocks = diagonal_blocks(matrix)
    start = time.perf_counter()
    if unknown:
        found = relation(matrix, int(unknown) - 1, list(range(len(matrix))))[0]
    else:
        found = [value for block in blocks for value in of_block(matrix, block)]
    seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "bytes": sum(len(str(value)) for value in found if value)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
