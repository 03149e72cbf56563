"""One build of a workspace, whether `idou build` or bare dbt starts it: from its files to publishing."""

import re
import shutil
import time
from collections.abc import Sequence
from datetime import UTC
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar

from duckdb import DuckDBPyConnection

from idou.errors import IdouError
from idou.inputs.files import DataFile, find_files
from idou.messages import Message, say
from idou.paths import Workspace
from idou.warehouse.build_file import open_build_file, remove_database
from idou.warehouse.causes import machine_cause
from idou.warehouse.code import digest, program_hash, sql_hash, was_sql_saved_since
from idou.warehouse.edition import publish_marts, state_of
from idou.warehouse.graph import PASSED, Graph
from idou.warehouse.provenance import load_provenance
from idou.warehouse.raw import Inputs
from idou.warehouse.settings import Rule, checked_settings
from idou.warehouse.settings_file import SettingsFile
from idou.warehouse.stamps import RAW_TABLES, Stamps

# The names of two stamps: of the user's hooks that have run, and of a build that left nothing to do.
HOOKS, COMPLETE = "hooks", "complete"


class Refresh:
    """Its maker holds the workspace's lock, and calls `plan`. dbt's two hooks call `start` and `finish`."""

    # Where `idou build` leaves its own for the plugin, which dbt makes.
    prepared: ClassVar["Refresh | None"] = None

    def __init__(
        self,
        workspace: Workspace,
        settings: SettingsFile,
        given: dict[str, Any],
        projects: list[Path],
        is_selection: bool,
        frames: Sequence[DataFile] = (),
    ) -> None:
        """`given` are the vars of the command line. `projects` are the dbt project and its packages."""
        self.workspace, self.settings, self.projects = workspace, settings, projects
        self.vars = settings.vars | given
        self.is_selection, self._frames = is_selection, frames
        self._hashed_at = time.time()
        self.program = program_hash(projects[0])
        self.code = digest([self.program, sql_hash(projects)])
        self.dbts_connection: DuckDBPyConnection | None = None
        self.is_published = False
        # What to tell the user of that.
        self.verdict: Message | str = ""
        shutil.rmtree(workspace.spill, ignore_errors=True)
        # An earlier release would trust these records of its own, whatever has been built since.
        for name in ("build.json", "ledger.json"):
            (workspace.private / name).unlink(missing_ok=True)

    @cached_property
    def inputs(self) -> Inputs:
        files = find_files(self.workspace.data, scratch=self.workspace.private)
        return Inputs([*files, *self._frames], self.program, self.workspace.cache, self.settings.country)

    def connect(self) -> DuckDBPyConnection:
        """To the build file, while dbt does not have it open."""
        return open_build_file(self.workspace, self.settings, self.projects[0])

    def is_complete(self, stamps: Stamps) -> bool:
        """Whether a build would change nothing. It takes the inputs loaded to tell, but not dbt."""
        return stamps[COMPLETE] == self._complete_stamp(stamps)

    def plan(self, manifest: Any, is_retry: bool = False) -> None:
        """Once dbt has parsed the project, and before it opens the build file."""
        self.graph = Graph(manifest, self.projects[0], self.program, self.vars)
        parsed_at = manifest.metadata.generated_at.replace(tzinfo=UTC).timestamp()
        self._is_code_as_parsed = not was_sql_saved_since(min(parsed_at, self._hashed_at), self.projects)
        # A hook may have changed any table. One that names tables is right only in its place in a whole run.
        with self.connect() as connection:
            stamps = Stamps(connection)
            if stamps[HOOKS] and (stamps[HOOKS] != self.graph.hooks or self.graph.do_hooks_name_tables):
                stamps.clear()
        if self.graph.hooks and not (self.is_selection or is_retry):
            remove_database(self.workspace.build_file)

    def start(self, connection: DuckDBPyConnection, rules: dict[str, Rule]) -> dict[str, Any]:
        """Loads the raw tables. Returns the settings, checked against `rules`."""
        settings = checked_settings(self.vars, rules, self.projects)
        self.inputs.load(connection)
        load_provenance(connection, self.inputs.files, settings, rules, self.code)
        stamps = Stamps(connection)
        stamps.put({HOOKS: self.graph.hooks})
        if not self.is_selection:
            # The tables of models that are gone. Reading one by name must fail, as in a first build.
            known = RAW_TABLES | {node.name for node in self.graph.nodes.values()}
            for name in stamps.relations.keys() - known:
                connection.execute(f"drop {stamps.relations[name]}")
        return settings

    def finish(self, connection: DuckDBPyConnection, results: list[Any], macros: list[str]) -> None:
        """Stamps what was built, and publishes if every mart is then current."""
        if program_hash(self.projects[0]) != self.program:
            # Kernels are imported as they are needed, so there is no telling which ones ran.
            raise IdouError(say("publish.program_changed"))
        stamps = Stamps(connection)
        statuses = {result.node.unique_id: str(result.status) for result in results}
        built = {key for key, status in statuses.items() if status in PASSED}
        stamps.put(self.graph.stamps_after_run(stamps, statuses))
        if failures := [result.message or "" for result in results if result.status not in PASSED]:
            self.verdict = self._advice("\n".join(failures))
        elif marts := self.graph.stale_marts(stamps):
            self.verdict = say("publish.stale", marts=marts)
        elif tests := self.graph.failed_tests(stamps):
            self.verdict = say("publish.failed_before", tests=tests)
        else:
            self._publish(connection, stamps, built, macros)

    def _publish(
        self, connection: DuckDBPyConnection, stamps: Stamps, built: set[str], macros: list[str]
    ) -> None:
        copies = publish_marts(connection, self.workspace, self.graph, stamps, built, macros)
        self.is_published = True
        count = sum(node.is_mart for node in self.graph.nodes.values())
        self.verdict = say("publish.done", count=count, file=self.workspace.published.name)
        graph = self.graph
        is_complete = self._is_code_as_parsed and not (graph.stale(stamps) or graph.volatile() or graph.hooks)
        stamps.put(copies | {COMPLETE: self._complete_stamp(stamps) if is_complete else None})

    def _complete_stamp(self, stamps: Stamps) -> str:
        settings = {name: repr(value) for name, value in self.vars.items()}
        published = state_of(self.workspace.published)
        return digest(
            [self.code, self.inputs.stamp, stamps.of_inputs(), settings, self.settings.language, published]
        )

    def _advice(self, failures: str) -> Message | str:
        if self.is_selection and re.search(r"Catalog Error: Table .* does not exist", failures):
            return say("build.select_parents")
        return machine_cause(failures) or say("publish.failed")
