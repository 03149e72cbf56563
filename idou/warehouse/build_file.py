"""The private file that dbt builds in."""

from pathlib import Path

import duckdb
import yaml

from idou.paths import Workspace
from idou.warehouse.resources import connection_options, tune
from idou.warehouse.settings_file import SettingsFile


def open_build_file(workspace: Workspace, settings: SettingsFile, project: Path) -> duckdb.DuckDBPyConnection:
    """With the options that dbt opens it with. One that will not open is made anew."""
    profile = yaml.safe_load((project / "profiles.yml").read_bytes())["idou"]
    options = profile["outputs"]["local"]["config_options"] | connection_options(workspace, settings)
    try:
        connection = duckdb.connect(workspace.build_file, config=options)
    except duckdb.Error:
        remove_database(workspace.build_file)
        connection = duckdb.connect(workspace.build_file, config=options)
    tune(connection, settings)
    connection.execute("set enable_progress_bar = false")
    return connection


def log_of(database: Path) -> Path:
    return database.with_name(database.name + ".wal")


def remove_database(path: Path) -> None:
    # The file goes first: without its log it could hold stamps that the log had taken away.
    path.unlink(missing_ok=True)
    # DuckDB keeps further logs beside the first while it writes a checkpoint.
    for log in path.parent.glob(log_of(path).name + "*"):
        log.unlink()
