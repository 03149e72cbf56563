"""dbt's build task, made to pass over the models and tests that still hold."""

from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from functools import partial
from typing import Any
from unittest.mock import patch

from dbt.artifacts.schemas.results import RunStatus
from dbt.artifacts.schemas.run import RunResult
from dbt.task.base import BaseRunner
from dbt.task.build import BuildTask

from idou.warehouse.dbt_run import Progress
from idou.warehouse.plugin import Plugin
from idou.warehouse.refresh import Refresh
from idou.warehouse.reuse import Reuse


@contextmanager
def sparing(reuse: Reuse, refresh: Future[Refresh], progress: Progress) -> Iterator[None]:
    """dbt has no option for another task, and no way to hand an object to a plugin."""
    with (
        patch("dbt.task.build.BuildTask", partial(SparingBuildTask, reuse, progress)),
        patch.object(Plugin, "prepared", refresh),
    ):
        yield


class SparingBuildTask(BuildTask):
    def __init__(self, reuse: Reuse, progress: Progress, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._reuse, self._progress = reuse, progress

    def call_runner(self, runner: BaseRunner) -> RunResult:
        node = runner.node
        # An ephemeral model is compiled when a model that reads it is.
        if not runner.skip and (node.is_ephemeral_model or self._reuse.holds(node.unique_id)):
            result = _kept(node)
        else:
            if node.resource_type in ("model", "seed", "test"):
                runner.run = partial(self._run_compiled, runner.run)  # type: ignore[method-assign]
                runner.after_execute = partial(_log_unless_kept, runner.after_execute)  # type: ignore[method-assign]
            result = super().call_runner(runner)
        if not node.is_ephemeral_model:
            self._progress(self.num_nodes, node.name)
        return result

    def _run_compiled(self, run: Callable[[Any, Any], RunResult], node: Any, manifest: Any) -> RunResult:
        sql = getattr(node, "compiled_code", "")
        if self._reuse.holds(node.unique_id, sql):
            return _kept(node)
        self._reuse.before_running(node.unique_id)
        result = run(node, manifest)
        if result.status in ("success", "pass"):
            self._reuse.after_passing(node.unique_id, sql)
        return result


def _log_unless_kept(log: Callable[[RunResult], None], result: RunResult) -> None:
    """dbt would log a kept model as created, and a kept test as failed."""
    if result.status != RunStatus.NoOp:
        log(result)


def _kept(node: Any) -> RunResult:
    result: RunResult = RunResult.from_node(node, RunStatus.NoOp, "kept")
    return result
