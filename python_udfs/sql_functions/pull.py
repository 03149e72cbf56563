"""`pull(departures, arrivals)`: each B in M_ij = A_i B_j, with a matrix's margins and no diagonal."""

import duckdb
import numpy as np
import pyarrow as pa
from duckdb.func import PythonUDFType

from python_udfs.arrays import FloatArray, padded_rows, ragged_lists

TOLERANCE = 1e-10
MOST_ROUNDS = 2000


def _balanced(margin: FloatArray, other_side: FloatArray) -> FloatArray:
    elsewhere = other_side.sum(axis=1, keepdims=True) - other_side
    return np.asarray(np.divide(margin, elsewhere, out=np.zeros_like(margin), where=elsewhere > 0))


def _pull(departures: pa.ChunkedArray, arrivals: pa.ChunkedArray) -> pa.ListArray:
    (out, is_real), (into, _) = padded_rows(departures), padded_rows(arrivals)
    out, into = np.nan_to_num(out), np.nan_to_num(into)
    pull, rows = into.copy(), np.arange(len(into))
    for _ in range(MOST_ROUNDS):
        before = pull[rows]
        pull[rows] = _balanced(into[rows], _balanced(out[rows], before))
        rows = rows[np.abs(pull[rows] - before).sum(axis=1) > TOLERANCE * before.sum(axis=1)]
        if not len(rows):
            break
    return ragged_lists(pull, is_real)


def register(connection: duckdb.DuckDBPyConnection) -> None:
    doubles = duckdb.sqltype("double[]")
    connection.create_function("pull", _pull, [doubles, doubles], doubles, type=PythonUDFType.ARROW)
