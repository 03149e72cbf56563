"""The dbt-duckdb plugin that makes a bare `dbt run` the whole refresh.

The workspace is the working directory. The project's hooks reach `store` through the macro `workspace_step`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import TargetConfig
from dbt.adapters.events.logging import AdapterLogger
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError
from duckdb import DuckDBPyConnection
from filelock import FileLock, Timeout

from idou.errors import IdouError
from idou.inputs.files import find_files
from idou.inputs.loader import load_inputs
from idou.paths import Workspace
from idou.warehouse.build_file import BuildFile, fingerprint
from idou.warehouse.publisher import Mart, publish, unbuilt

logger = AdapterLogger("idou")


class WorkspaceError(DbtRuntimeError):
    """dbt shows its own errors without a traceback."""


@contextmanager
def _shown_plainly() -> Iterator[None]:
    try:
        yield
    except IdouError as error:
        raise WorkspaceError(str(error)) from None


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        """Runs before dbt opens the build file."""
        self.workspace = Workspace(Path.cwd())
        self.workspace.private.mkdir(exist_ok=True)
        flags = get_flags()
        with _shown_plainly():
            self._lock()
            if flags.WHICH in ("run", "build"):
                self.files = find_files(self.workspace.data)
                is_whole = not (flags.SELECT or flags.EXCLUDE or flags.SELECTOR)
                # A run with no rows or a sample of them must leave nothing for a later run to publish.
                self.is_trial = bool(flags.EMPTY or flags.SAMPLE)
                settings = {**flags.VARS, "is_trial": self.is_trial}
                self.build_file = BuildFile(self.workspace, fingerprint(self.files, settings), is_whole)

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        self.connection = conn

    def store(self, target_config: TargetConfig) -> None:
        step = dict(target_config.config)
        with _shown_plainly(), self.connection.cursor() as cursor:
            if step.pop("step") == "load":
                load_inputs(cursor, self.files, self.workspace.cache)
            else:
                logger.info(self._publish(cursor, **step))

    def _lock(self) -> None:
        self.lock = FileLock(self.workspace.private / "lock", timeout=0, thread_local=False)
        try:
            self.lock.acquire()
        except Timeout:
            raise IdouError("Another build is running in this workspace. Wait for it to end.") from None

    def _publish(
        self, cursor: DuckDBPyConnection, succeeded: bool, marts: list[dict[str, Any]], macros: list[str]
    ) -> str:
        described = [Mart(**mart) for mart in marts]
        if not succeeded or self.is_trial:
            return "Not published: the run did not build everything it selected from the full data."
        if not self.build_file.was_sound:
            return "Not published: an earlier run failed. Run without a selection to publish."
        missing = unbuilt(cursor, described)
        if not missing:
            publish(cursor, self.workspace, described, macros)
        self.build_file.mark(sound=True)
        if missing:
            return f"Not published: {len(missing)} marts are not built. Run without a selection to publish."
        return f"Published {len(described)} tables to {self.workspace.published.name}."
