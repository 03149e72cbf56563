"""`survivors(list of rates)`: l after each step. A null rate makes the rest of its list null."""

import duckdb
import pyarrow as pa
from duckdb.func import PythonUDFType

from python_udfs.arrays import padded_rows, ragged_lists
from python_udfs.life_table import survivors


def _survivors(net_rates: pa.ChunkedArray) -> pa.ListArray:
    matrix, is_real = padded_rows(net_rates)
    return ragged_lists(survivors(matrix), is_real)


def register(connection: duckdb.DuckDBPyConnection) -> None:
    doubles = duckdb.sqltype("double[]")
    connection.create_function("survivors", _survivors, [doubles], doubles, type=PythonUDFType.ARROW)
