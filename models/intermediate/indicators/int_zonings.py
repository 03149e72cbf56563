"""For each matrix, scale and draw: the migrants between the zones, and the zones' absolute net migrants."""

from typing import Any

import numpy as np
import pyarrow as pa

from python_udfs.zoning import Flows, between_zones, draw_zonings, scales

SCHEMA = pa.schema(
    {"matrix": pa.int32(), "zones": pa.int32(), "migrants": pa.float64(), "absolute_net": pa.float64()}
)


def model(dbt: Any, session: Any) -> pa.Table:
    wanted = dbt.ref("int_scale_matrices").filter("lack is null")
    distances, pairs = dbt.ref("int_distances"), dbt.ref("int_pair_distances")
    tables = [SCHEMA.empty_table()]
    # The years of the same areas share their zonings, so that they differ only by their moves.
    for ids, matrices, draws in wanted.aggregate(
        "area_ids, list(matrix order by matrix), max(draws)"
    ).fetchall():
        position = np.full(max(ids) + 1, -1)
        position[ids] = np.arange(len(ids))
        among = f"origin_id between {ids[0]} and {ids[-1]} and destination_id between {ids[0]} and {ids[-1]}"
        known = (
            distances.filter(f"{among} and km is not null")
            .select("origin_id, destination_id, km")
            .fetchnumpy()
        )
        # The spare last row and column take the areas that these matrices lack.
        km = np.full((len(ids) + 1, len(ids) + 1), np.nan)
        km[position[known["destination_id"]], position[known["origin_id"]]] = known["km"]
        km = np.ascontiguousarray(km[:-1, :-1])
        if np.isnan(km).sum() > len(ids):
            continue
        zones = scales(len(ids))
        zonings = np.hstack([draw_zonings(km, each, draws) for each in zones])
        given = (
            pairs.filter(f"matrix in {matrices}")
            .select("matrix, origin_id, destination_id, migrants")
            .fetchnumpy()
        )
        ends = position[given["origin_id"]], position[given["destination_id"]]
        results = between_zones(
            zonings, Flows(np.searchsorted(matrices, given["matrix"]), *ends, given["migrants"])
        )
        keys = [np.repeat(matrices, zonings.shape[1]), np.tile(np.repeat(zones, draws), len(matrices))]
        tables.append(pa.table([*keys, *(each.ravel() for each in results)], names=SCHEMA.names).cast(SCHEMA))
    return pa.concat_tables(tables)
