"""Call dbt's entry point in this process. It is imported late, as a build with nothing to do needs none."""

import logging
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import chdir, contextmanager
from dataclasses import dataclass, field
from typing import Any

from idou.errors import IdouError
from idou.messages import Message, say
from idou.paths import Workspace, project_dir
from idou.warehouse.causes import explained, machine_cause, model_failure
from idou.warehouse.refresh import Refresh
from idou.warehouse.run_results import write_as_skipped
from idou.warehouse.settings import as_yaml

# Called as each node ends, with the number of nodes in the run and the name of this one.
Progress = Callable[[int, str], None]


@dataclass
class Outcome:
    models: int = 0
    kept_models: int = 0
    tests: int = 0
    # Why anything was rebuilt.
    reason: Message | None = None
    failures: list[str] = field(default_factory=list)
    # What dbt and the publisher have to say, such as why nothing was published.
    messages: list[str] = field(default_factory=list)
    is_published: bool = False
    was_up_to_date: bool = False


class Dbt:
    def __init__(self, workspace: Workspace, progress: Progress) -> None:
        self._workspace, self._progress = workspace, progress
        self._manifest: Any = None
        self._warnings: list[str] = []
        self._node_count = 0

    def parse(self, settings: dict[str, Any]) -> Any:
        """The manifest."""
        # The build writes it.
        result = self._invoke(["parse", "--no-write-json"], settings)
        if result.exception:
            raise IdouError(f"{explained(result.exception)}\n{say('build.unpublished')}")
        self._manifest = result.result
        return self._manifest

    def build_selection(self, refresh: Refresh, select: Sequence[str]) -> Outcome:
        """With only the tests whose models are all selected."""
        selections = [word for selection in select for word in ("--select", selection)]
        return self._build(refresh, [*selections, "--indirect-selection", "cautious"])

    def build_nodes(self, refresh: Refresh, nodes: Iterable[str]) -> Outcome:
        """By their unique ids. Given as names, each would cost dbt a search of the whole project."""
        state = self._workspace.private / "wanted"
        write_as_skipped(state, nodes, {})
        selection = ["--select", "result:skipped", "--state", str(state)]
        return self._build(refresh, [*selection, "--indirect-selection", "empty"])

    def _build(self, refresh: Refresh, selection: list[str]) -> Outcome:
        """`dbt build`, less the unit tests: they check the project's formulas, not the user's data."""
        arguments = ["build", "--exclude-resource-type", "unit_test", *selection]
        Refresh.prepared = refresh
        try:
            result = self._invoke(arguments, refresh.vars)
        finally:
            Refresh.prepared = None
            if refresh.dbts_connection:
                refresh.dbts_connection.close()
        outcome = _outcome(result, self._warnings)
        outcome.messages += filter(None, [str(refresh.verdict)])
        outcome.is_published = refresh.is_published
        return outcome

    def _invoke(self, arguments: list[str], settings: dict[str, Any]) -> Any:
        from dbt.cli.main import dbtRunner

        options = {
            "--project-dir": project_dir(),
            "--profiles-dir": project_dir(),
            "--target-path": self._workspace.private / "target",
            "--log-path": self._workspace.private / "logs",
            "--log-level": "none",
            # Or it would follow --log-level. At debug it would take every statement, and slow the build.
            "--log-level-file": "info",
            "--vars": as_yaml(settings),
        }
        words = [str(word) for option in options.items() for word in option]
        # On a full disk, each line that dbt fails to log would print a traceback.
        logging.raiseExceptions = False
        with _environment_for(self._workspace), chdir(self._workspace.root):
            runner = dbtRunner(self._manifest, callbacks=[self._listen])
            return runner.invoke([*arguments, "--no-use-colors", "--no-use-colors-file", *words])

    def _listen(self, event: Any) -> None:
        if event.info.name in ("JinjaLogWarning", "NoNodesForSelectionCriteria"):
            self._warnings.append(event.info.msg)
        elif event.info.name == "ConcurrencyLine":
            self._node_count = event.data.node_count
        elif event.info.name == "NodeFinished" and event.data.node_info.materialized != "ephemeral":
            self._progress(self._node_count, event.data.node_info.node_name)


def _outcome(result: Any, warnings: list[str]) -> Outcome:
    outcome = Outcome(messages=warnings)
    nodes = getattr(result.result, "results", [])
    for node in nodes:
        outcome.models += node.node.resource_type == "model" and node.status == "success"
        outcome.tests += node.status == "pass"
        if node.status in ("error", "fail"):
            outcome.failures.append(model_failure(node.node.name, str(node.message)))
        elif node.status == "warn":
            outcome.messages.append(f"{node.node.name}: {node.message}")
    # A full disk fails every model after the first, and one report of it is enough.
    if first := next(filter(machine_cause, outcome.failures), None):
        outcome.failures = [first]
    if result.exception:
        outcome.failures.append(explained(result.exception))
    elif not nodes:
        outcome.failures.append(str(say("build.nothing_selected")))
    return outcome


@contextmanager
def _environment_for(workspace: Workspace) -> Iterator[None]:
    """Without DBT_TARGET and its like, which are meant for the user's other dbt projects."""
    before = dict(os.environ)
    for name in before:
        if name == "IDOU_PACKAGES" or (name.startswith("DBT_") and not name.startswith("DBT_ENV_")):
            del os.environ[name]
    if workspace.packages.exists():
        os.environ["IDOU_PACKAGES"] = str(workspace.packages)
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(before)
