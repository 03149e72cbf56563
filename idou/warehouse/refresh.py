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
from idou.warehouse.ingredients import digest, versions
from idou.warehouse.ledger import file_state
from idou.warehouse.lineage import Lineage, Node, is_stored, shared_code
from idou.warehouse.provenance import load_provenance
from idou.warehouse.publisher import Mart, publish
from idou.warehouse.reuse import Reuse
from idou.warehouse.settings import Rule, checked_settings

PASSED = ("success", "pass", "warn", "no-op")


@dataclass(frozen=True)
class Invocation:
    # The folders of the dbt project and, after it, of the workspace's own models.
    projects: list[Path]
    # dbt's own dictionary: what is put in it reaches `var()`.
    vars: dict[str, Any]
    # With --empty or --sample, which leave nothing fit to publish.
    is_trial: bool
    runs_seeds: bool


class Refresh:
    def __init__(
        self, workspace: Workspace, settings: dict[str, Any], is_selection: bool, reuse: Reuse | None
    ) -> None:
        """Runs before dbt opens the build file. Only `idou build` has `reuse`."""
        workspace.require_data()
        self._workspace, self._is_selection, self.reuse = workspace, is_selection, reuse
        self._files = reuse.files if reuse else find_files(workspace.data)
        inputs = [(file.name, file.sha256) for file in self._files]
        fingerprint = digest([inputs, sorted(map(repr, settings.items())), versions()])
        checks_each = reuse is not None and reuse.has_tables
        self._build_file = BuildFile(workspace, fingerprint, is_selection, checks_each)
        if reuse and self._build_file.is_new:
            reuse.forget_tables()
        self.needs_inputs = not (reuse and reuse.has_inputs)
        shutil.rmtree(workspace.spill, ignore_errors=True)

    def load(
        self,
        cursor: DuckDBPyConnection,
        invocation: Invocation,
        nodes: dict[str, Node],
        selected: list[str],
        rules: dict[str, Rule],
    ) -> None:
        self._invocation = invocation
        given, projects = invocation.vars, invocation.projects
        given.update(checked_settings(given, rules, projects))
        self._nodes, self._selected = nodes, nodes.keys() & selected
        self._lineage = Lineage(nodes, shared_code(projects))
        # Until the run has passed, nothing vouches for the tables that it is about to replace.
        stamps = self._build_file.stamps
        self._build_file.record({key: stamps[key] for key in stamps.keys() - self._selected})
        if self.needs_inputs:
            self.load_inputs(cursor)
        self._load_seeds(cursor)
        load_provenance(cursor, self._files, given, rules, code=digest(self._lineage.up_to_date))
        if self.reuse:
            self.reuse.start(nodes)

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
        self._publish(cursor, {key: _mart(marts[key]) for key in sorted(marts)}, macros)
        return say("publish.done", count=len(marts), file=self._workspace.published.name)

    def _publish(self, cursor: DuckDBPyConnection, marts: dict[str, Mart], macros: list[str]) -> None:
        if not self.reuse:
            publish(cursor, self._workspace, list(marts.values()), macros, unchanged=set())
            return
        ledger = self.reuse.ledger
        edition = {mart.name: digest([self.reuse.version(key), mart, macros]) for key, mart in marts.items()}
        is_as_left = ledger.published_file == file_state(self._workspace.published)
        can_mend = is_as_left and ledger.edition.keys() <= edition.keys()
        unchanged = {name for name, _ in edition.items() & ledger.edition.items() if can_mend}
        publish(cursor, self._workspace, list(marts.values()), macros, unchanged)
        ledger.edition, ledger.published_file = edition, file_state(self._workspace.published)

    def load_inputs(self, cursor: DuckDBPyConnection) -> None:
        try:
            load_inputs(cursor, self._files, self._workspace.cache)
        finally:
            # A file saved meanwhile may have been cached and recorded under the hash of its old content.
            if changed := set(self._files) ^ set(find_files(self._workspace.data)):
                shutil.rmtree(self._workspace.cache, ignore_errors=True)
                self._build_file.record({})
                name = min(file.name for file in changed)
                raise IdouError(say("build.input_changed", file=name))
        self.needs_inputs = False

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
        if self._is_selection and "Catalog Error" in failures:
            return say("build.select_parents")
        return machine_cause(failures) or say("publish.failed")


def _mart(node: Node) -> Mart:
    columns = {column["name"]: column["description"] for column in node["columns"].values()}
    return Mart(node["alias"], node["description"], columns)
