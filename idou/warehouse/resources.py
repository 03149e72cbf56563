"""What DuckDB may use of the machine."""

from typing import Any

from duckdb import DuckDBPyConnection

from idou.paths import Workspace
from idou.warehouse.settings_file import SettingsFile

# Each of DuckDB's threads needs memory of its own, and more than these would not fit the default limit.
MOST_THREADS_BY_DEFAULT = 8


def connection_options(workspace: Workspace, settings: SettingsFile) -> dict[str, Any]:
    """Those that go beside, or replace, the ones in profiles.yml."""
    limit = {"memory_limit": settings.memory_limit} if settings.memory_limit else {}
    return {"temp_directory": str(workspace.spill), **limit}


def limit_threads(connection: DuckDBPyConnection, settings: SettingsFile) -> None:
    ((cores,),) = connection.execute("select current_setting('threads')").fetchall()
    connection.execute(f"set threads = {settings.threads or min(cores, MOST_THREADS_BY_DEFAULT)}")
