"""Which of the last build's tables and tests still hold.

One holds if its compiled SQL and its parents' versions are the same. A table that is rebuilt with the same
rows keeps its version, so a change goes only as far as it has an effect.
"""

from dataclasses import replace
from uuid import uuid4

from duckdb import DuckDBPyConnection

from idou.inputs.files import DataFile
from idou.sql_text import identifier
from idou.warehouse.ingredients import Ingredients, digest
from idou.warehouse.ledger import Entry, Ledger
from idou.warehouse.lineage import Node
from python_udfs.contents import contents


class Reuse:
    """With `is_selection`, what is selected is run whether or not it holds."""

    def __init__(
        self, files: list[DataFile], ingredients: Ingredients, last: Ledger | None, is_selection: bool
    ) -> None:
        self.files = files
        self.ledger = (
            replace(last, ingredients=ingredients, is_complete=False) if last else Ledger(ingredients)
        )
        if last and last.ingredients.inputs != ingredients.inputs:
            self.ledger.sources = {}
        self.is_selection = is_selection
        self._compiled_from = digest([ingredients.sql, ingredients.settings])
        self._nodes: dict[str, Node] = {}

    @property
    def has_tables(self) -> bool:
        return bool(self.ledger.entries)

    @property
    def has_inputs(self) -> bool:
        return bool(self.ledger.sources)

    @property
    def is_traceable(self) -> bool:
        """A hook may change any table."""
        configs = [node["config"] for node in self._nodes.values()]
        return not any(config.get("pre-hook") or config.get("post-hook") for config in configs)

    def forget_tables(self) -> None:
        self.ledger.sources, self.ledger.entries = {}, {}

    def open(self, connection: DuckDBPyConnection) -> None:
        """Drops what has no entry, such as the user's own models: they must find no trace of earlier runs."""
        self._connection = connection
        if self.is_selection:
            return
        known = {entry.relation for entry in self.ledger.entries.values()}
        for kind, schema, name in connection.execute("""
            select 'view', schema_name, view_name from duckdb_views() where not internal
            union all select 'table', schema_name, table_name from duckdb_tables()
        """).fetchall():
            if schema != "raw" and f"{schema}.{name}" not in known:
                connection.execute(f"drop {kind} {identifier(schema)}.{identifier(name)}")

    def start(self, nodes: dict[str, Node]) -> None:
        """Once the inputs are loaded."""
        self._nodes = nodes
        self.ledger.entries = {key: entry for key, entry in self.ledger.entries.items() if key in nodes}
        with self._connection.cursor() as cursor:
            query = "select 'raw.' || table_name from duckdb_tables() where schema_name = 'raw'"
            names = [name for (name,) in cursor.execute(query).fetchall()]
        known = {name: rows for name, rows in self.ledger.sources.items() if name != "raw.provenance"}
        self.ledger.sources = {name: known.get(name) or self._contents(name) for name in names}

    def holds(self, key: str, sql: str | None = None) -> bool:
        """Without its compiled `sql`, this can be told only if no model, macro or setting has changed."""
        entry = self.ledger.entries.get(key)
        if self.is_selection or not entry or not entry.is_sound or entry.parents != self._parents(key):
            return False
        if sql is not None and entry.sql == self._sql_hash(key, sql):
            entry.compiled_from = self._compiled_from
        return entry.compiled_from == self._compiled_from

    def before_running(self, key: str) -> None:
        if last := self.ledger.entries.get(key):
            was_sound, last.is_sound = last.is_sound, False
            if was_sound and not last.contents:
                last.contents = self._rows_of(key)

    def after_passing(self, key: str, sql: str) -> None:
        node, last = self._nodes[key], self.ledger.entries.get(key)
        # The user's own models and tests may read any file, or the clock, so they get no entry.
        if node["package_name"] == "idou":
            rows = self._rows_of(key) if last else None
            self.ledger.entries[key] = Entry(
                relation=f"{node['schema']}.{node['alias']}",
                sql=self._sql_hash(key, sql),
                compiled_from=self._compiled_from,
                parents=self._parents(key),
                version=last.version if last and rows and rows == last.contents else uuid4().hex,
                contents=rows,
            )

    def version(self, key: str) -> str:
        """What nothing vouches for has a new version each time it is asked for."""
        if key.startswith("source."):
            return self.ledger.sources.get("raw." + key.rsplit(".")[-1]) or uuid4().hex
        kind = self._nodes[key]["config"]["materialized"] if key in self._nodes else None
        if kind == "ephemeral":
            return self._parents(key)
        entry = self.ledger.entries.get(key)
        if not entry or not entry.is_sound:
            return uuid4().hex
        # A view follows its parents even when a selection leaves it out.
        return digest([entry.version, self._parents(key)]) if kind == "view" else entry.version

    def _parents(self, key: str) -> str:
        node = self._nodes[key]
        if node["resource_type"] == "seed":
            return ""
        parents = sorted(set(node["depends_on"]["nodes"]))
        # A model that names no parent may still read the raw tables.
        return digest([self.version(parent) for parent in parents] or self.ledger.sources)

    def _sql_hash(self, key: str, sql: str) -> str:
        node = self._nodes[key]
        types = [(name, column["data_type"]) for name, column in node["columns"].items()]
        return digest([sql, node["relation_name"], node["config"], types])

    def _rows_of(self, key: str) -> str | None:
        node = self._nodes[key]
        is_in_place = self.ledger.entries[key].relation == f"{node['schema']}.{node['alias']}"
        is_table = node["config"]["materialized"] == "table"
        return self._contents(node["relation_name"]) if is_table and is_in_place else None

    def _contents(self, relation: str) -> str:
        with self._connection.cursor() as cursor:
            return digest(contents(cursor.sql(f"from {relation}")))
