"""`idou build`: find what is stale in a workspace, and have dbt build that."""

import shutil
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

import duckdb

from idou.inputs.files import DataFile
from idou.messages import Message, say
from idou.paths import Workspace, project_dir
from idou.warehouse.build_file import remove_database
from idou.warehouse.causes import explained, tells_of_damage
from idou.warehouse.dbt_run import Dbt, Outcome, Progress
from idou.warehouse.graph import Graph
from idou.warehouse.lock import take_lock
from idou.warehouse.own_models import package_own_models
from idou.warehouse.provenance import changes
from idou.warehouse.refresh import Refresh
from idou.warehouse.settings_file import SettingsFile
from idou.warehouse.stamps import Stamps


def build(
    workspace: Workspace,
    settings: SettingsFile,
    given: dict[str, Any],
    progress: Progress,
    select: Sequence[str] = (),
    full: bool = False,
    frames: Sequence[DataFile] = (),
) -> Outcome:
    """`given` are the vars of this run alone."""
    if frames:
        workspace.root.mkdir(parents=True, exist_ok=True)
    else:
        workspace.require_data()
    workspace = Workspace(workspace.root.resolve())
    with ExitStack() as stack:
        stack.callback(take_lock(workspace).release)
        packages = workspace.packages if package_own_models(workspace) else project_dir() / "dbt_packages"
        refresh = Refresh(
            workspace, settings, given, [project_dir(), *packages.glob("*")], bool(select), frames
        )
        if full:
            shutil.rmtree(workspace.cache, ignore_errors=True)
        else:
            try:
                outcome = _build(refresh, given, progress, select)
            except duckdb.Error as error:
                outcome = Outcome(failures=[explained(error)])
            if not any(map(tells_of_damage, outcome.failures)):
                return outcome
        remove_database(workspace.build_file)
        return _build(refresh, given, progress, select)


def _build(refresh: Refresh, given: dict[str, Any], progress: Progress, select: Sequence[str]) -> Outcome:
    with refresh.connect() as connection:
        refresh.inputs.load(connection)
        if not select and refresh.is_complete(Stamps(connection)):
            return Outcome(is_published=True, was_up_to_date=True)
        changed = changes(connection, refresh.inputs.files, refresh.vars, refresh.code)

    dbt = Dbt(refresh.workspace, progress)
    # The user's models may need their vars while dbt parses. Ours do not, which saves parsing anew.
    refresh.plan(dbt.parse(refresh.vars if refresh.workspace.packages.exists() else given))
    if select:
        return dbt.build(refresh, select)
    graph = refresh.graph
    with refresh.connect() as connection:
        stamps = Stamps(connection)
    kept = graph.kept(stamps)
    wanted = [node.selector for key, node in graph.nodes.items() if node.is_run and key not in kept]
    outcome = dbt.build(refresh, wanted if kept else [])
    outcome.kept_models = sum(graph.nodes[key].is_model for key in kept)
    outcome.reason = None if changed is None else _reason(changed, graph, stamps)
    return outcome


def _reason(changed: list[str | Message], graph: Graph, stamps: Stamps) -> Message | None:
    if changed:
        return say("build.changed", names=changed)
    if graph.hooks:
        return say("build.hooks")
    if graph.volatile():
        return say("build.own_models")
    return say("build.unfinished") if graph.stale(stamps) else None
