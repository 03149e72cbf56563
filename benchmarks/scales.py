"""Migration by scale for one year's flows between 1,900 synthetic areas, in a process of its own."""

import resource
import sys
from functools import partial

import numpy as np

from benchmarks.large_country import Country
from benchmarks.measure import seconds_of, verdict
from python_udfs.arrays import FloatArray
from python_udfs.zoning import Flows, between_zones, draw_zonings, scales

DRAWS = 200


def zone(km: FloatArray, flows: Flows) -> None:
    between_zones(np.hstack([draw_zonings(km, zones, DRAWS) for zones in scales(len(km))]), flows)


def main() -> None:
    country = Country()
    matrix = country.matrix()
    origin, destination = np.nonzero(matrix)
    flows = Flows(np.zeros_like(origin), origin, destination, matrix[origin, destination].astype(np.float64))
    seconds = seconds_of(partial(zone, country.km(), flows))
    # Linux counts kilobytes, and macOS bytes.
    peak = (
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9
    )
    measured = (
        f"{len(matrix):,} areas and {len(flows.migrants):,} flows by scale: {seconds:.1f} s and {peak:.2f} GB"
    )
    verdict(measured, "10 s and 1 GB", seconds < 10 and peak < 1)


main()
