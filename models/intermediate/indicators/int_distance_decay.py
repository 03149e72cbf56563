"""The distance-decay exponent of each whole matrix."""

from typing import Any

import numpy as np
import pyarrow as pa
from duckdb import ColumnExpression, ConstantExpression

from python_udfs.distance_decay import decay_exponents


def model(dbt: Any, session: Any) -> pa.Table:
    statistics = dbt.ref("int_gravity_statistics")
    distances = dbt.ref("int_distances").filter("km is not null")
    positions = statistics.select("level, area_id, position").distinct()
    origins = positions.select("level, area_id as origin_id, position as row")
    destinations = positions.select("area_id as destination_id, position as col")
    cells = distances.join(origins, "level, origin_id").join(destinations, "destination_id")
    matrices, exponents = [], []
    for level, areas in positions.aggregate("level, count(*)").fetchall():
        is_level = ColumnExpression("level") == ConstantExpression(level)
        known = cells.filter(is_level).select("row, col, km").fetchnumpy()
        km = np.full((areas, areas), np.nan)
        km[known["row"], known["col"]] = known["km"]
        given = statistics.filter(is_level).order("matrix, position").fetchnumpy()
        matrices += given["matrix"][::areas].tolist()
        exponents += decay_exponents(
            km,
            given["departures"].reshape(-1, areas),
            given["arrivals"].reshape(-1, areas),
            given["mean_log_km"][::areas],
        ).tolist()
    return pa.table(
        {
            "matrix": pa.array(matrices, pa.int32()),
            "distance_decay": pa.array(exponents, pa.float64(), from_pandas=True),
        }
    )
