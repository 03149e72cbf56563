"""IPF on 1,900 areas by 101 ages, beside the ipfn and humanleague packages. Needs the `bench` extra."""

import io
import sys
import time
from collections.abc import Callable
from contextlib import redirect_stdout
from typing import cast

import humanleague
import numpy as np
from ipfn.ipfn import ipfn

from python_udfs.arrays import FloatArray
from python_udfs.ipf import Fit, Limits, fit_dense

AREAS, AGES = 1900, 101
# humanleague's tolerance cannot be set. The table is in thousands of people, so that doubles can meet it.
TOLERANCE, THOUSANDS = 1e-8, 100_000
TARGETS = {"ipfn": 15, "humanleague": 10}
REPEATS = 15


def synthetic_problem() -> tuple[FloatArray, FloatArray, FloatArray]:
    """A seed of areas that are younger or older, and the margins of a table that has drifted from it."""
    random = np.random.default_rng(1)
    ages = np.linspace(0, 1, AGES)
    seed = random.lognormal(0, 1.5, (AREAS, 1)) * np.exp(random.normal(0, 1, (AREAS, 1)) * ages - 3 * ages**6)
    seed *= THOUSANDS / seed.sum()
    drifted = seed * random.lognormal(0, 0.2, seed.shape)
    drifted *= THOUSANDS / drifted.sum()
    return seed, drifted.sum(axis=1), drifted.sum(axis=0)


def best_time(fit: Callable[[], FloatArray]) -> float:
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        fit()
        times.append(time.perf_counter() - start)
    return min(times)


def main() -> int:
    seed, rows, columns = synthetic_problem()

    def ours() -> Fit:
        return fit_dense(seed, [((0,), rows), ((1,), columns)], Limits(tolerance=TOLERANCE))

    # ipfn's own test is relative, and would run longer. It gets just the rounds that the tolerance needs.
    rounds = ours().rounds
    stop = {"max_iteration": rounds - 1, "convergence_rate": TOLERANCE / THOUSANDS, "rate_tolerance": 0}
    fits: dict[str, Callable[[], FloatArray]] = {
        "idou": lambda: ours().values,
        "ipfn": lambda: cast(FloatArray, ipfn(seed.copy(), [rows, columns], [[0], [1]], **stop).iteration()),
        "humanleague": lambda: humanleague.ipf(seed, [[0], [1]], [rows, columns])[0],
    }
    with redirect_stdout(io.StringIO()):  # ipfn prints whenever it reaches its last round.
        tables = {name: fit() for name, fit in fits.items()}
        seconds = {name: best_time(fit) for name, fit in fits.items()}

    print(f"IPF, {AREAS} x {AGES} (synthetic), tolerance {TOLERANCE}, {rounds} rounds, best of {REPEATS}")
    is_met = True
    for name, table in tables.items():
        miss = max(abs(table.sum(axis=1) - rows).max(), abs(table.sum(axis=0) - columns).max())
        ratio = seconds[name] / seconds["idou"]
        verdict = f"idou is {ratio:.0f} times as fast (target {TARGETS[name]})" if name in TARGETS else ""
        print(f"{name:12}{1000 * seconds[name]:8.2f} ms  largest miss {miss:.1e}  {verdict}")
        is_met &= miss <= TOLERANCE and ratio >= TARGETS.get(name, 0) and np.allclose(table, tables["idou"])
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
