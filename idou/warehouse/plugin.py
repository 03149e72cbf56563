"""The dbt-duckdb plugin that makes a bare `dbt run` the whole refresh.

The project's two hooks reach `store` through the macro `workspace_step`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import TargetConfig
from dbt.adapters.factory import get_adapter_by_type
from dbt_common.exceptions import DbtRuntimeError

from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace
from idou.warehouse.causes import explained
from idou.warehouse.lock import take_lock
from idou.warehouse.refresh import Refresh
from idou.warehouse.resources import allow_for_many_areas, connection_options, tune
from idou.warehouse.retry import catch_up, note_as_skipped, unfinished
from idou.warehouse.settings_file import SettingsFile, read_settings_file

FAULTS = (IdouError, OSError, MemoryError, duckdb.Error)


@contextmanager
def _shown_plainly() -> Iterator[None]:
    """dbt shows its own errors without a traceback."""
    try:
        yield
    except FAULTS as error:
        raise DbtRuntimeError(explained(error)) from error


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        adapter: Any = get_adapter_by_type("duckdb")
        self.dbt = adapter.config
        # A fault in idou.yml waits for the first hook, which knows what `dbt retry` will have to run.
        self.fault: IdouError | None = None
        self.retried: set[str] = set()
        if Refresh.prepared:
            self.refresh = Refresh.prepared
        else:
            with _shown_plainly():
                self._prepare(adapter.get_macro_resolver())
        # dbt has no option to read vars and threads from another file.
        self.dbt.cli_vars = self.refresh.vars
        self.dbt.threads = min(self.dbt.threads, self.refresh.settings.threads or self.dbt.threads)

    def _prepare(self, manifest: Any) -> None:
        """What `idou build` does before it calls dbt."""
        flags, project = self.dbt.args, Path(self.dbt.project_root).resolve()
        is_building = flags.WHICH in ("run", "build")
        workspace = _workspace_of(project)
        if is_building:
            workspace.require_data()
        self.lock = take_lock(workspace)
        try:
            settings = read_settings_file(workspace)
        except IdouError as error:
            if not is_building:
                raise
            settings, self.fault = SettingsFile(), error
        projects = [project, *(project / self.dbt.packages_install_path).glob("*")]
        chosen = [getattr(flags, name, None) for name in ("SELECT", "EXCLUDE", "SELECTOR", "RESOURCE_TYPES")]
        self.refresh = Refresh(workspace, settings, self.dbt.cli_vars, projects, is_selection=any(chosen))
        if is_building and "retry" in flags.INVOCATION_COMMAND.split():
            self.retried = unfinished(self.dbt)
        if is_building:
            self.refresh.plan(manifest, is_retry=bool(self.retried))
        if self.retried and not self.fault:
            catch_up(self.refresh, self.retried, self.dbt, self.lock)

    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        creds.path = str(self.refresh.workspace.build_file)
        config.update(connection_options(self.refresh.workspace, self.refresh.settings))

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        self.connection = self.refresh.dbts_connection = conn
        tune(conn, self.refresh.settings)

    def store(self, target_config: TargetConfig) -> None:
        """The step's answers are put in its own dictionary."""
        step: Any = target_config.config
        with _shown_plainly(), self.connection.cursor() as cursor:
            if step["step"] == "load":
                self._load(cursor, step)
            elif self.dbt.args.EMPTY or self.dbt.args.SAMPLE:
                self.refresh.verdict = say("publish.trial")
            else:
                self.refresh.finish(cursor, step["results"], step["macros"])
        step["verdict"] = str(self.refresh.verdict)

    def _load(self, cursor: duckdb.DuckDBPyConnection, step: dict[str, Any]) -> None:
        step["selected"] = sorted(self.retried or step["selected"])
        try:
            if self.fault:
                raise self.fault
            self.dbt.cli_vars = self.refresh.start(cursor, step["rules"])
            if not allow_for_many_areas(cursor, self.refresh.settings):
                self.dbt.threads = 1
        except FAULTS:
            note_as_skipped(step["selected"], step["args"], self.dbt)
            raise


def _workspace_of(project: Path) -> Workspace:
    """The project's folder, wherever dbt is called from. One with no files serves the folder that has."""
    own, here = Workspace(project), Workspace(Path.cwd())
    has_files = any(not path.name.startswith(".") for path in own.data.glob("*"))
    return here if here.data.is_dir() and not has_files else own
