"""Migration between random zones: each area joins the nearest of some areas that are drawn as seeds."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from python_udfs.arrays import FloatArray, IntArray

SEED = 1
# Pairs of areas are compared over all zonings at once, this many comparisons at a time.
COMPARISONS = 2_000_000


class Flows(NamedTuple):
    """The non-zero flows of some matrices of the same areas, by their positions."""

    matrix: IntArray
    origin: IntArray
    destination: IntArray
    migrants: FloatArray


def scales(areas: int) -> list[int]:
    """10, 20, 50, 100 ... zones. Few areas give too few of those, so they start from 2."""
    steps = (step * 10**power for power in range(7) for step in (1, 2, 5))
    return [zones for zones in steps if (10 if areas > 100 else 2) <= zones < areas]


def draw_zonings(km: FloatArray, zones: int, draws: int) -> NDArray[np.int16]:
    """Each area's zone, in a column for each draw. `km` is from the seed in its rows, and is changed."""
    random = np.random.default_rng([SEED, zones])
    # A seed stays in its own zone, even if another lies at the very same point.
    np.fill_diagonal(km, -1)
    seeds = (random.choice(len(km), zones, replace=False) for _ in range(draws))
    return np.column_stack([km[each].argmin(axis=0) for each in seeds]).astype(np.int16)


def between_zones(zonings: NDArray[np.int16], flows: Flows) -> tuple[FloatArray, FloatArray]:
    """For each matrix and zoning: the migrants who cross a boundary, and the zones' absolute net migrants."""
    areas, matrices = len(zonings), int(flows.matrix.max()) + 1
    # Whether two areas share a zone does not depend on the direction or the year, so it is found once.
    pair_of = np.minimum(flows.origin, flows.destination) * areas + np.maximum(
        flows.origin, flows.destination
    )
    order = np.argsort(pair_of, kind="stable")
    pairs, firsts = np.unique(pair_of[order], return_index=True)
    firsts = np.append(firsts, len(order))
    crossing = np.zeros((matrices, zonings.shape[1]))
    size = max(1, COMPARISONS // zonings.shape[1])
    for start in range(0, len(pairs), size):
        some = pairs[start : start + size]
        rows = order[firsts[start] : firsts[start + len(some)]]
        cells = flows.matrix[rows] * len(some) + np.searchsorted(some, pair_of[rows])
        migrants = np.bincount(cells, flows.migrants[rows], matrices * len(some)).reshape(matrices, -1)
        crossing += migrants @ (zonings[some // areas] != zonings[some % areas]).astype(np.float64)

    def margin(ends: IntArray) -> FloatArray:
        sums = np.bincount(flows.matrix * areas + ends, flows.migrants, matrices * areas)
        return sums.reshape(matrices, areas).astype(np.float64)

    nets = margin(flows.destination) - margin(flows.origin)
    absolute = [[np.abs(np.bincount(zoning, net)).sum() for zoning in zonings.T] for net in nets]
    return crossing, np.array(absolute)
