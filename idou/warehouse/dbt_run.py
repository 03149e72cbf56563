"""Call `dbt build` in this process. dbt is imported late, as a build with nothing to do needs none."""

import logging
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import chdir, contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import yaml

from idou.errors import IdouError
from idou.messages import Message, say
from idou.paths import Workspace, project_dir
from idou.warehouse.causes import explained, machine_cause, model_failure
from idou.warehouse.reuse import Reuse

if TYPE_CHECKING:
    from idou.warehouse.refresh import Refresh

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
    # By the user or by a fault of the machine, so that the build file may lack what its models reported.
    was_cut_short: bool = False


def run_dbt(
    workspace: Workspace, settings: dict[str, Any], select: Sequence[str], reuse: Reuse, progress: Progress
) -> Outcome:
    """`dbt build`, less the unit tests: they check the project's formulas, not the user's data."""
    from idou.warehouse.head_start import head_start

    environment = {name: value for name, value in os.environ.items() if not _steers_dbt(name)}
    if workspace.packages.exists():
        environment["IDOU_PACKAGES"] = str(workspace.packages)
    with _environment(environment), chdir(workspace.root), head_start(workspace, settings, reuse) as refresh:
        return _invoke(_arguments(workspace, settings, select), reuse, refresh, progress)


def _arguments(workspace: Workspace, settings: dict[str, Any], select: Sequence[str]) -> list[str]:
    options = [
        ("--project-dir", project_dir()),
        ("--profiles-dir", project_dir()),
        ("--target-path", workspace.private / "target"),
        ("--log-path", workspace.private / "logs"),
        ("--log-level", "none"),
        # Or it would follow --log-level. At debug it would take every statement, and slow the build.
        ("--log-level-file", "info"),
        ("--vars", yaml.safe_dump(settings)),
        ("--exclude-resource-type", "unit_test"),
        # With --select, run only the tests whose models are all selected.
        ("--indirect-selection", "cautious"),
        *(("--select", selection) for selection in select),
    ]
    switches = ["--no-use-colors", "--no-use-colors-file"]
    return ["build", *switches, *(str(word) for option in options for word in option)]


def _invoke(arguments: list[str], reuse: Reuse, refresh: "Future[Refresh]", progress: Progress) -> Outcome:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    from idou.warehouse.build_task import sparing
    from idou.warehouse.dbt_shortcuts import shortcuts

    outcome = Outcome()

    def listen(event: Any) -> None:
        if event.info.name == "AdapterEventInfo" and event.data.name == "idou":
            outcome.messages.append(event.data.base_msg)
        elif event.info.name in ("JinjaLogWarning", "NoNodesForSelectionCriteria"):
            outcome.messages.append(event.info.msg)

    # On a full disk, each line that dbt fails to log would print a traceback.
    logging.raiseExceptions = False
    with sparing(reuse, refresh, progress), shortcuts(checks_yaml=bool(reuse.ledger.ingredients.own_files)):
        result = dbtRunner(callbacks=[listen]).invoke(arguments)
    DuckDBConnectionManager.close_all_connections()
    nodes = getattr(result.result, "results", [])
    for node in nodes:
        outcome.models += node.node.resource_type == "model" and node.status == "success"
        outcome.kept_models += node.node.resource_type == "model" and node.status == "no-op"
        outcome.tests += node.status == "pass"
        if node.status in ("error", "fail"):
            outcome.failures.append(model_failure(node.node.name, str(node.message)))
        elif node.status == "warn":
            outcome.messages.append(f"{node.node.name}: {node.message}")
    # A full disk fails every model after the first, and one report of it is enough.
    if first := next(filter(machine_cause, outcome.failures), None):
        outcome.failures = [first]
    if result.exception:
        outcome.failures.append(_reason(result.exception))
    elif not nodes:
        outcome.failures.append(str(say("build.nothing_selected")))
    interrupted = str(say("build.interrupted"))
    outcome.was_cut_short = any(text == interrupted or machine_cause(text) for text in outcome.failures)
    return outcome


def _reason(error: BaseException) -> str:
    """dbt wraps our errors in its own, once or twice."""
    link: BaseException | None = error
    while link:
        if isinstance(link, IdouError):
            return str(link)
        if isinstance(link, KeyboardInterrupt):
            return str(say("build.interrupted"))
        link = link.__cause__ or link.__context__
    return explained(error)


def _steers_dbt(name: str) -> bool:
    """DBT_TARGET and its like are meant for the user's other dbt projects."""
    return name == "IDOU_PACKAGES" or (name.startswith("DBT_") and not name.startswith("DBT_ENV_"))


@contextmanager
def _environment(variables: dict[str, str]) -> Iterator[None]:
    before = dict(os.environ)
    os.environ.clear()
    os.environ.update(variables)
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(before)
