"""One `dbt run` or `dbt build`, from reading the files to publishing."""

import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from idou.errors import IdouError
from idou.inputs.files import find_files
from idou.inputs.loader import load_inputs
from idou.messages import Message, say
from idou.paths import Workspace
from idou.sql_text import identifier, literal
from idou.warehouse.build_file import BuildFile
from idou.warehouse.causes import machine_cause
from idou.warehouse.lineage import Lineage, Node, digest, is_stored, shared_code
from idou.warehouse.provenance import load_provenance, versions
from idou.warehouse.publisher import Mart, publish
from idou.warehouse.settings import Rule, checked_settings

PASSED = ("success", "pass", "warn", "no-op")


@dataclass(frozen=True)
class Invocation:
    # The folders of the dbt project and, after it, of the workspace's own models.
    projects: list[Path]
    # dbt's own dictionary: what is put in it reaches `var()`.
    vars: dict[str, Any]
    is_selection: bool
    # With --empty or --sample, which leave nothing fit to publish.
    is_trial: bool
    runs_seeds: bool


class Refresh:
    def __init__(self, workspace: Workspace, invocation: Invocation) -> None:
        """Runs before dbt opens the build file."""
        workspace.require_data()
        self._workspace = workspace
        self._invocation = invocation
        self._files = find_files(workspace.data)
        inputs = [(file.name, file.sha256) for file in self._files]
        fingerprint = digest([inputs, invocation.vars, versions()])
        self._build_file = BuildFile(workspace, fingerprint, start_afresh=not invocation.is_selection)
        shutil.rmtree(workspace.spill, ignore_errors=True)

    def load(
        self, cursor: DuckDBPyConnection, nodes: dict[str, Node], selected: list[str], rules: dict[str, Rule]
    ) -> None:
        given, projects = self._invocation.vars, self._invocation.projects
        given.update(checked_settings(given, rules, projects))
        self._nodes, self._selected = nodes, nodes.keys() & selected
        self._lineage = Lineage(nodes, shared_code(projects))
        # Until the run has passed, nothing vouches for the tables that it is about to replace.
        stamps = self._build_file.stamps
        self._build_file.record({key: stamps[key] for key in stamps.keys() - self._selected})
        self._load_inputs(cursor)
        self._load_seeds(cursor)
        load_provenance(cursor, self._files, given, rules, code=digest(self._lineage.up_to_date))

    def publish(self, cursor: DuckDBPyConnection, results: list[Any], macros: list[str]) -> Message | str:
        """Publishes every model in schema main, if it may. Returns what to tell the user."""
        passed = {result.node.unique_id for result in results if result.status in PASSED}
        unfinished = [key for key in self._selected - passed if is_stored(self._nodes[key])]
        failures = [result for result in results if result.status not in PASSED]
        # A failed model spoils only itself and what reads it. A failed test casts doubt on the whole run.
        is_doubtful = any(f.node.resource_type != "model" and f.status != "skipped" for f in failures)
        if not is_doubtful and not self._invocation.is_trial:
            self._build_file.record(self._lineage.after_building(passed, self._build_file.stamps))
        if failures or unfinished:
            return self._advice("\n".join(failure.message or "" for failure in failures))
        if self._invocation.is_trial:
            return say("publish.trial")
        stamps = self._build_file.stamps
        marts = {
            key: node for key, node in self._nodes.items() if is_stored(node) and node["schema"] == "main"
        }
        stale = sorted(
            marts[key]["name"] for key in marts if stamps.get(key) != self._lineage.up_to_date[key]
        )
        if stale:
            return say("publish.stale", marts=stale)
        publish(cursor, self._workspace, [_mart(marts[key]) for key in sorted(marts)], macros)
        return say("publish.done", count=len(marts), file=self._workspace.published.name)

    def _load_inputs(self, cursor: DuckDBPyConnection) -> None:
        try:
            load_inputs(cursor, self._files, self._workspace.cache)
        finally:
            # A file saved meanwhile may have been cached and recorded under the hash of its old content.
            if changed := set(self._files) ^ set(find_files(self._workspace.data)):
                shutil.rmtree(self._workspace.cache, ignore_errors=True)
                self._build_file.record({})
                name = min(file.name for file in changed)
                raise IdouError(say("build.input_changed", file=name))

    def _load_seeds(self, cursor: DuckDBPyConnection) -> None:
        """`dbt run` skips seeds, and it has to be the whole refresh."""
        for key, seed in self._nodes.items():
            if seed["resource_type"] == "seed" and not (
                self._invocation.runs_seeds and key in self._selected
            ):
                path = literal(str(self._invocation.projects[0] / seed["original_file_path"]))
                types = seed["config"]["column_types"]
                options = "hive_partitioning = false" + (f", types = {dict(types)}" if types else "")
                cursor.execute(f"""
                    create schema if not exists {identifier(seed["schema"])};
                    create or replace table {seed["relation_name"]} as
                    from read_csv({path}, header = true, all_varchar = true, {options})
                """)

    def _advice(self, failures: str) -> Message | str:
        if self._invocation.is_selection and "Catalog Error" in failures:
            return say("build.select_parents")
        return machine_cause(failures) or say("publish.failed")


def _mart(node: Node) -> Mart:
    columns = {column["name"]: column["description"] for column in node["columns"].values()}
    return Mart(node["alias"], node["description"], columns)
