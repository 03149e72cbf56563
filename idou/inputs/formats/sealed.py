"""The user's own SQL runs with no way to other files, to the network or to this program."""

from concurrent.futures import ThreadPoolExecutor, wait

import duckdb
import pyarrow as pa

from idou.inputs.formats.sheet import ROWS_A_CHUNK
from idou.inputs.limits import check_cells

# In seconds.
PATIENCE = 0.2
SEALED: dict[str, str | bool | int | float | list[str]] = {
    "enable_external_access": False,
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "allow_community_extensions": False,
    "allow_persistent_secrets": False,
    # Or a name in the query could find a variable of this program.
    "python_enable_replacements": False,
    "temp_directory": "",
    "memory_limit": "2GB",
    "lock_configuration": True,
}


def fetch(connection: duckdb.DuckDBPyConnection, query: str, source: str) -> pa.Table:
    """In another thread, so that this one hears Ctrl-C: a query that never ends gives Python no turn."""
    with ThreadPoolExecutor(1) as pool:
        rows = pool.submit(_stream, connection, query, source)
        try:
            # On Windows, a wait without a limit is deaf too.
            while not wait([rows], PATIENCE).done:
                pass
        finally:
            while not rows.done():
                connection.interrupt()
                wait([rows], PATIENCE)
        return rows.result()


def _stream(connection: duckdb.DuckDBPyConnection, query: str, source: str) -> pa.Table:
    """A result that passes the limit of cells is refused before it is whole."""
    reader = connection.sql(query).to_arrow_reader(ROWS_A_CHUNK)
    batches, count = [], 0
    for batch in reader:
        batches.append(batch)
        count += len(batch)
        check_cells(source, count, batch.num_columns)
    return pa.Table.from_batches(batches, reader.schema)
