"""The dbt-duckdb plugin that makes a bare `dbt run` the whole refresh.

The workspace is the working directory. The project's hooks reach `store` through the macro `workspace_step`.
"""

from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from pathlib import Path
from typing import Any, ClassVar

import duckdb
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import TargetConfig
from dbt.adapters.events.logging import AdapterLogger
from dbt.adapters.factory import get_adapter_by_type
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError

from idou.errors import IdouError
from idou.paths import Workspace
from idou.warehouse.causes import explained
from idou.warehouse.lock import take_lock
from idou.warehouse.refresh import Invocation, Refresh
from idou.warehouse.resources import allow_for_many_areas, connection_options, limit_threads
from idou.warehouse.settings_file import read_settings_file, use_language_of

logger = AdapterLogger("idou")


@contextmanager
def _shown_plainly() -> Iterator[None]:
    """dbt shows its own errors without a traceback."""
    try:
        yield
    except IdouError as error:
        raise DbtRuntimeError(str(error)) from error
    except (OSError, MemoryError, duckdb.Error) as error:
        raise DbtRuntimeError(explained(error)) from error


class Plugin(BasePlugin):
    # Set by `idou build`, which starts the refresh ahead of dbt.
    prepared: ClassVar[Future[Refresh] | None] = None

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        self.workspace = Workspace(Path.cwd())
        self.config = config = get_adapter_by_type("duckdb").config
        use_language_of(self.workspace)
        with _shown_plainly():
            self.lock = take_lock(self.workspace)
            self.settings = read_settings_file(self.workspace)
            config.cli_vars.update(self.settings.vars | config.cli_vars)
            config.threads = min(config.threads, self.settings.threads or config.threads)
            if self.prepared:
                self.refresh = self.prepared.result()
            elif get_flags().WHICH in ("run", "build"):
                self.refresh = Refresh(self.workspace, config.cli_vars, _is_selection(), reuse=None)

    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        config.update(connection_options(self.workspace, self.settings))

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        self.connection = conn
        limit_threads(conn, self.settings)
        if self.prepared and self.refresh.reuse:
            self.refresh.reuse.open(conn)

    def store(self, target_config: TargetConfig) -> None:
        step = dict(target_config.config)
        with _shown_plainly(), self.connection.cursor() as cursor:
            if step.pop("step") == "load":
                self.refresh.load(cursor, _invocation(self.config), **step)
                allow_for_many_areas(cursor, self.settings)
            else:
                logger.info(str(self.refresh.publish(cursor, **step)))


def _is_selection() -> bool:
    flags = get_flags()
    is_retry = "retry" in flags.INVOCATION_COMMAND.split()
    return any(
        (flags.SELECT, flags.EXCLUDE, flags.SELECTOR, getattr(flags, "RESOURCE_TYPES", None), is_retry)
    )


def _invocation(config: Any) -> Invocation:
    flags = get_flags()
    project = Path(config.project_root)
    return Invocation(
        projects=[project, *(project / config.packages_install_path).glob("*")],
        vars=config.cli_vars,
        is_trial=bool(flags.EMPTY or flags.SAMPLE),
        runs_seeds=flags.WHICH == "build",
    )
