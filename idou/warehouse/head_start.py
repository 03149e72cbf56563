"""`idou build` reads the files in a thread, during the seconds that dbt takes to start."""

import sys
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any

import duckdb
import yaml

from idou.paths import Workspace, project_dir
from idou.warehouse.refresh import Refresh
from idou.warehouse.resources import connection_options, limit_threads
from idou.warehouse.reuse import Reuse
from idou.warehouse.settings_file import read_settings_file


@contextmanager
def head_start(workspace: Workspace, given: dict[str, Any], reuse: Reuse) -> Iterator[Future[Refresh]]:
    """Yields the run's `Refresh`, which is ready once the build file has the inputs and is closed again."""
    connections: list[duckdb.DuckDBPyConnection] = []
    usual_interval = sys.getswitchinterval()

    def prepare() -> Refresh:
        settings = read_settings_file(workspace)
        refresh = Refresh(workspace, settings.vars | given, reuse.is_selection, reuse)
        if refresh.needs_inputs:
            options = _profile_options() | connection_options(workspace, settings)
            with duckdb.connect(workspace.build_file, config=options) as connection:
                connections.append(connection)
                limit_threads(connection, settings)
                refresh.load_inputs(connection)
        return refresh

    # The reader waits this long for Python after each of its many short queries.
    sys.setswitchinterval(0.0005)
    with ThreadPoolExecutor(1) as pool:
        refresh = pool.submit(prepare)
        refresh.add_done_callback(lambda _: sys.setswitchinterval(usual_interval))
        try:
            yield refresh
        finally:
            # If dbt has failed or been interrupted, the reader's next query ends it.
            for connection in connections:
                with suppress(duckdb.Error):
                    connection.interrupt()
                    connection.close()


def _profile_options() -> dict[str, Any]:
    profile = yaml.safe_load((project_dir() / "profiles.yml").read_bytes())["idou"]
    return dict(profile["outputs"][profile["target"]]["config_options"])
