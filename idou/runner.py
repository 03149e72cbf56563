"""Run dbt on a workspace."""

from collections.abc import Callable
from contextlib import chdir
from dataclasses import dataclass, field
from typing import Any

from idou.errors import IdouError
from idou.paths import Workspace, project_dir

# Called as each node ends, with the number of nodes in the run and the name of this one.
Progress = Callable[[int, str], None]


@dataclass
class Outcome:
    models: int = 0
    tests: int = 0
    failures: list[str] = field(default_factory=list)
    # What dbt and the publisher have to say, such as why nothing was published.
    messages: list[str] = field(default_factory=list)


def build(workspace: Workspace, arguments: list[str], progress: Progress) -> Outcome:
    """`dbt build`, less the unit tests: they check the project's formulas, not the user's data."""
    from dbt.cli.main import dbtRunner

    if not workspace.data.is_dir():
        raise IdouError(f"{workspace.root} has no data folder. Make a workspace with: idou init DIR")
    workspace = Workspace(workspace.root.resolve())
    outcome = Outcome()

    def listen(event: Any) -> None:
        if event.info.name in ("LogModelResult", "LogTestResult", "LogSeedResult"):
            total = getattr(event.data, "total", None) or event.data.num_models
            progress(total, event.data.node_info.node_name)
        elif event.info.name == "AdapterEventInfo" and event.data.name == "idou":
            outcome.messages.append(event.data.base_msg)
        elif event.info.name in ("JinjaLogWarning", "NoNodesForSelectionCriteria"):
            outcome.messages.append(event.info.msg)

    options = {
        "--project-dir": project_dir(),
        "--profiles-dir": project_dir(),
        "--target-path": workspace.private / "target",
        "--log-path": workspace.private / "logs",
        "--log-level": "none",
        "--exclude-resource-type": "unit_test",
        # With --select, run only the tests whose models are all selected.
        "--indirect-selection": "cautious",
    }
    flags = [str(word) for option in options.items() for word in option]
    with chdir(workspace.root):
        result = dbtRunner(callbacks=[listen]).invoke(["build", "--no-use-colors", *flags, *arguments])
    if result.exception:
        raise IdouError(getattr(result.exception, "msg", None) or str(result.exception))
    for node in getattr(result.result, "results", []):
        outcome.models += node.node.resource_type == "model" and node.status == "success"
        outcome.tests += node.status == "pass"
        if node.status in ("error", "fail"):
            outcome.failures.append(f"{node.node.name}: {node.message}")
    return outcome
