"""Run dbt on a workspace."""

import logging
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, chdir, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace, project_dir
from idou.warehouse.causes import explained, machine_cause, model_failure
from idou.warehouse.lock import take_lock
from idou.warehouse.own_models import package_own_models
from idou.warehouse.settings_file import read_settings_file

# Called as each node ends, with the number of nodes in the run and the name of this one.
Progress = Callable[[int, str], None]


@dataclass
class Outcome:
    models: int = 0
    tests: int = 0
    failures: list[str] = field(default_factory=list)
    # What dbt and the publisher have to say, such as why nothing was published.
    messages: list[str] = field(default_factory=list)
    is_published: bool = False


def build(
    workspace: Workspace, settings: dict[str, Any], select: Sequence[str], progress: Progress
) -> Outcome:
    """`dbt build`, less the unit tests: they check the project's formulas, not the user's data."""
    workspace.require_data()
    workspace = Workspace(workspace.root.resolve())
    with ExitStack() as stack:
        stack.callback(take_lock(workspace).release)
        saved = read_settings_file(workspace).vars
        environment = {name: value for name, value in os.environ.items() if not _steers_dbt(name)}
        if package_own_models(workspace):
            environment["IDOU_PACKAGES"] = str(workspace.packages)
            # The user's models may need their vars while dbt parses. Ours do not, which saves parsing anew.
            settings = saved | settings
        stack.enter_context(_environment(environment))
        stack.enter_context(chdir(workspace.root))
        before = _identity(workspace.published)
        outcome = _invoke(_arguments(workspace, settings, select), progress)
        outcome.is_published = _identity(workspace.published) != before
        return outcome


def _identity(file: Path) -> tuple[int, int] | None:
    """Publishing renames a new file over the old one."""
    return (file.stat().st_ino, file.stat().st_mtime_ns) if file.exists() else None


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


def _invoke(arguments: list[str], progress: Progress) -> Outcome:
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    outcome = Outcome()

    def listen(event: Any) -> None:
        if event.info.name in ("LogModelResult", "LogTestResult", "LogSeedResult"):
            total = getattr(event.data, "total", None) or event.data.num_models
            progress(total, event.data.node_info.node_name)
        elif event.info.name == "AdapterEventInfo" and event.data.name == "idou":
            outcome.messages.append(event.data.base_msg)
        elif event.info.name in ("JinjaLogWarning", "NoNodesForSelectionCriteria"):
            outcome.messages.append(event.info.msg)

    # On a full disk, each line that dbt fails to log would print a traceback.
    logging.raiseExceptions = False
    result = dbtRunner(callbacks=[listen]).invoke(arguments)
    DuckDBConnectionManager.close_all_connections()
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
        outcome.failures.append(_reason(result.exception))
    elif not nodes:
        outcome.failures.append(str(say("build.nothing_selected")))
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
