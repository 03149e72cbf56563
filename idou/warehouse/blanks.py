"""Make the models that would come out empty without dbt, whose work on each outweighs a small query.

Once dbt has run a model, in any workspace, its columns are known, and its SQL tells without which parents it
has no rows. Both depend on the code alone. Where SQL cannot tell, the model's `meta` has `empty_without`.
"""

import json
from contextlib import suppress
from typing import TypedDict

from duckdb import DuckDBPyConnection

from idou.sql_text import identifier
from idou.warehouse import machine_cache
from idou.warehouse.code import digest
from idou.warehouse.empty_queries import NEVER, Condition, EmptyQueries, holds
from idou.warehouse.graph import Graph, Node
from idou.warehouse.stamps import INPUT_TABLES, Stamps

# What `empty_without` may name besides a model. Each is lacking if its query has no rows.
INPUTS = {table: f"from {table}" for table in INPUT_TABLES} | {
    "population by age": "from raw.population where age != 'total'",
    "a second year of population": "select year from raw.population group by year offset 1",
}
_TABLES = """
    select lower(schema_name || '.' || table_name), sql from duckdb_tables()
    where database_name = current_database()
"""
_PASSES_WITHOUT_ROWS = ("count(*)", "!= 0", "!= 0")
# The whole project's, under a few different settings.
LESSONS_KEPT = 2500


class Lesson(TypedDict):
    # None where even its columns may depend on the data.
    is_empty_if: Condition | None
    # The `create` statement of a model that can be empty.
    definition: str | None


def lacking_inputs(connection: DuckDBPyConnection) -> set[str]:
    return {name for name, query in INPUTS.items() if not connection.sql(query).limit(1).fetchall()}


class Blanks:
    def __init__(self, graph: Graph, program: str) -> None:
        self._graph, self._file = graph, f"blanks-{program}"
        # The hash of each node's name and code, with those of all its ancestors.
        self._lineages = dict(graph.sources)
        for key, node in graph.nodes.items():
            self._lineages[key] = digest(
                [node.name, node.recipe, list(map(self._lineages.get, node.parents))]
            )
        self._lessons: dict[str, Lesson] = {}
        # A hook may put rows in any table.
        if not graph.hooks:
            with suppress(ValueError):
                self._lessons = json.loads(machine_cache.recall(self._file) or "{}")

    def make(self, connection: DuckDBPyConnection) -> dict[str, Node]:
        """The stale models that would be empty are made so, and the tests that can find no row are passed."""
        if not self._lessons:
            return {}
        stamps = Stamps(connection)
        stale, due = self._graph.stale(stamps) - self._graph.always_run(), self._graph.due(stamps)
        made: dict[str, Node] = {}
        statements = []
        for key, lesson in self._empty(lacking_inputs(connection)).items():
            node = self._graph.nodes[key]
            # A view is bound to its parents as it is made, so they must be there.
            has_parents = all(parent in made or parent not in self._graph.nodes for parent in node.parents)
            if key in stale and (node.form != "view" or has_parents):
                made[key] = node
                if node.name in stamps.relations:
                    statements.append(f"drop {stamps.relations[node.name]}")
                if definition := lesson["definition"]:
                    statements += [f"create schema if not exists {identifier(node.dbt.schema)}", definition]
        connection.execute(";".join(["begin", *statements, "commit"]))
        Stamps(connection).put({node.name: due[key] for key, node in made.items()})
        return made

    def _empty(self, lacking: set[str]) -> dict[str, Lesson]:
        empty, found = set(lacking), {}
        for key, node in self._graph.nodes.items():
            lesson = self._lessons.get(self._lineages[key])
            if lesson and holds(lesson["is_empty_if"] or NEVER, empty):
                empty.add(node.name)
                found[key] = lesson
        return found

    def unlearnt(self) -> set[str]:
        """The nodes that dbt has just run for the first time, and that follow from code and parents alone."""
        graph = self._graph
        unknown = {
            key
            for key, node in graph.nodes.items()
            if node.is_stamped and self._lineages[key] not in self._lessons
        }
        not_run = {key for key in unknown if not graph.nodes[key].dbt.compiled_code}
        return set() if graph.hooks else unknown - graph.with_descendants(not_run) - graph.volatile()

    def learn(self, connection: DuckDBPyConnection) -> None:
        """From a build of everything that has succeeded."""
        graph, new = self._graph, self.unlearnt()
        queries, tables = EmptyQueries(connection), dict(connection.execute(_TABLES).fetchall())
        conditions = {
            key: self._condition(node, queries) if key in new else self._lessons[lineage]["is_empty_if"]
            for key, node in graph.nodes.items()
            if (lineage := self._lineages[key]) in self._lessons or key in new
        }
        unclear = graph.with_descendants(key for key in conditions if conditions[key] is None)
        for key in new:
            node, condition = graph.nodes[key], None if key in unclear else conditions[key]
            view = f"create view {node.dbt.relation_name} as ({node.dbt.compiled_code}\n)"
            definition = view if node.form == "view" else tables.get(node.name)
            self._lessons[self._lineages[key]] = {
                "is_empty_if": condition,
                "definition": None if condition in (None, NEVER) else definition,
            }
        latest = dict(list(self._lessons.items())[-LESSONS_KEPT:])
        machine_cache.remember(self._file, json.dumps(latest).encode())

    def _condition(self, node: Node, queries: EmptyQueries) -> Condition | None:
        config = node.dbt.config
        if declared := config.meta.get("empty_without"):
            names = {each.dbt.name: each.name for each in self._graph.nodes.values()}
            return {"all": [names.get(name, name) for name in declared]}
        if node.is_test:
            is_plain = (config.fail_calc, config.warn_if, config.error_if) == _PASSES_WITHOUT_ROWS
        else:
            is_plain = node.dbt.language == "sql" and node.form in ("table", "view")
        return queries.condition(node.dbt.compiled_code) if is_plain else None
