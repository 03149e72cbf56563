"""`idou build`: find what is stale in a workspace, and have dbt build that."""

import shutil
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

import duckdb

from idou.inputs.files import DataFile
from idou.messages import Message, say
from idou.paths import Workspace, project_dir
from idou.warehouse import machine_cache
from idou.warehouse.blanks import Blanks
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
                outcome = _build(refresh, given, progress, select, full)
            except duckdb.Error as error:
                outcome = Outcome(failures=[explained(error)])
            if not any(map(tells_of_damage, outcome.failures)):
                return outcome
        remove_database(workspace.build_file)
        return _build(refresh, given, progress, select, full)


def _build(
    refresh: Refresh, given: dict[str, Any], progress: Progress, select: Sequence[str], full: bool
) -> Outcome:
    with refresh.connect() as connection:
        refresh.inputs.load(connection)
        if not select and refresh.is_complete(Stamps(connection)):
            return Outcome(is_published=True, was_up_to_date=True)
        changed = changes(connection, refresh.inputs.files, refresh.vars, refresh.code)

    dbt = Dbt(refresh.workspace, progress)
    refresh.plan(_parse(dbt, refresh, given))
    if select:
        return dbt.build_selection(refresh, select)
    graph, blanks = refresh.graph, Blanks(refresh.graph, refresh.program)
    with refresh.connect() as connection:
        stamps = Stamps(connection)
        made = {} if full else blanks.make(connection)
    kept = graph.kept(stamps)
    wanted = {key for key, node in graph.nodes.items() if node.is_run} - kept - made.keys()
    outcome = dbt.build_nodes(refresh, sorted(wanted))
    outcome.models += sum(node.is_model for node in made.values())
    outcome.tests += sum(node.is_test for node in made.values())
    outcome.kept_models = sum(graph.nodes[key].is_model for key in kept)
    outcome.reason = None if changed is None else _reason(changed, graph, stamps)
    if outcome.is_published and blanks.unlearnt():
        with refresh.connect() as connection:
            blanks.learn(connection)
    return outcome


def _parse(dbt: Dbt, refresh: Refresh, given: dict[str, Any]) -> Any:
    """The manifest. A new workspace starts from the parse that another has made of the same code."""
    if refresh.workspace.packages.exists():
        # The user's models may need their vars while dbt parses. Ours do not, which saves parsing anew.
        return dbt.parse(refresh.vars)
    name, own = f"parse-{refresh.code}", refresh.workspace.parsed_project
    shared, is_new = machine_cache.recall(name), not own.exists()
    if shared and is_new:
        own.parent.mkdir(parents=True, exist_ok=True)
        own.write_bytes(shared)
    manifest = dbt.parse(given)
    if (is_new or not shared) and not given and own.exists() and own.read_bytes() != shared:
        machine_cache.remember(name, own.read_bytes())
    return manifest


def _reason(changed: list[str | Message], graph: Graph, stamps: Stamps) -> Message | None:
    if changed:
        return say("build.changed", names=changed)
    if graph.hooks:
        return say("build.hooks")
    if graph.volatile():
        return say("build.own_models")
    return say("build.unfinished") if graph.stale(stamps) else None
