"""What DuckDB may use of the machine."""

from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from idou.paths import Workspace
from idou.warehouse.settings_file import SettingsFile

# Each of DuckDB's threads needs memory of its own, and more than these would not fit the default limit.
MOST_THREADS_BY_DEFAULT = 8
# Not every join can spill, and those of the counts by sex and age grow with the areas. This is
# what the largest model needs.
BYTES_FOR_EACH_AREA = 300_000


def connection_options(workspace: Workspace, settings: SettingsFile) -> dict[str, Any]:
    """Those that go beside, or replace, the ones in profiles.yml."""
    limit = {"memory_limit": settings.memory_limit} if settings.memory_limit else {}
    return {"temp_directory": str(workspace.spill), **limit}


def tune(connection: DuckDBPyConnection, settings: SettingsFile) -> None:
    # Trying it on all text costs a tenth of writing, and codes gain nothing. As an option it is ignored.
    connection.execute("set disabled_compression_methods = 'fsst'")
    ((cores,),) = connection.execute("select current_setting('threads')").fetchall()
    connection.execute(f"set threads = {settings.threads or min(cores, MOST_THREADS_BY_DEFAULT)}")


def allow_for_many_areas(connection: DuckDBPyConnection, settings: SettingsFile) -> bool:
    """Once the inputs are loaded. The limit is only raised, and leaves Python some of the machine.

    Returns whether there is room for two models at once.
    """
    ((areas,),) = connection.execute("select count(distinct area) from raw.population").fetchall()
    wanted, limit = int(areas) * BYTES_FOR_EACH_AREA, _memory_limit(connection)
    if not settings.memory_limit and wanted > limit:
        # DuckDB's own default is 80% of the machine's memory.
        with duckdb.connect() as unlimited:
            most = _memory_limit(unlimited) * 3 // 4
        connection.execute(f"set memory_limit = '{max(limit, min(wanted, most))}B'")
    return 2 * wanted <= _memory_limit(connection)


def _memory_limit(connection: DuckDBPyConnection) -> int:
    ((limit,),) = connection.execute(
        "select parse_formatted_bytes(current_setting('memory_limit'))"
    ).fetchall()
    return int(limit)
