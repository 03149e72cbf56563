"""The one record of what is stale: a stamp for each thing in the build file, saying what it was made from.

A table's or a view's stamp is its comment, so whatever drops or replaces it takes the stamp away too. What
has no table of its own, such as a test that passed or the published file, has a row in `idou.stamps`.
"""

from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from idou.inputs.spec.tables import TABLES
from idou.sql_text import identifier, literal
from idou.warehouse.code import digest

_RELATIONS = """
    select lower(schema_name || '.' || name), kind, schema_name, name, comment
    from (
        select 'table' as kind, database_name, schema_name, table_name as name, comment from duckdb_tables()
        union all
        select 'view', database_name, schema_name, view_name, comment from duckdb_views() where not internal
    )
    where database_name = current_database() and (schema_name, name) != ('idou', 'stamps')
"""
INPUT_TABLES = [f"raw.{name}" for name in (*TABLES, "files", "count_days", "notes")]
PROVENANCE = "raw.provenance"
RAW_TABLES = {*INPUT_TABLES, PROVENANCE}
# DuckDB's own hash is safe for these. It gives -1 and 0 one hash as HUGEINT, so other types go by their text.
_HASHED_AS_THEY_ARE = ("BOOLEAN", "INTEGER", "BIGINT", "DOUBLE", "VARCHAR")


class Stamps:
    """As they stand now. A table goes by `schema.name`, in lower case."""

    def __init__(self, connection: DuckDBPyConnection) -> None:
        self._connection = connection
        connection.execute("""
            create schema if not exists idou;
            create table if not exists idou.stamps (name varchar, stamp varchar)
        """)
        self._stamps: dict[str, str | None] = dict(connection.execute("from idou.stamps").fetchall())
        # Each as SQL names it: `table "raw"."births"`.
        self.relations: dict[str, str] = {}
        for name, kind, schema, table, comment in connection.execute(_RELATIONS).fetchall():
            self.relations[name] = f"{kind} {identifier(schema)}.{identifier(table)}"
            self._stamps[name] = comment

    def __getitem__(self, name: str) -> str | None:
        return self._stamps.get(name)

    def starting_with(self, prefix: str) -> dict[str, str | None]:
        return {name: stamp for name, stamp in self._stamps.items() if name.startswith(prefix)}

    def of_inputs(self) -> dict[str, str | None]:
        """Those of the raw tables that come from the files."""
        return {name: self[name] for name in INPUT_TABLES}

    def put(self, stamps: Mapping[str, str | None]) -> None:
        """All or none. `None` takes a stamp away."""
        changed = {name: stamp for name, stamp in stamps.items() if stamp != self[name]}
        if not changed:
            return
        statements = [f"delete from idou.stamps where name in ({', '.join(map(literal, changed))})"]
        rows = []
        for name, stamp in changed.items():
            if name in self.relations:
                statements.append(
                    f"comment on {self.relations[name]} is {literal(stamp) if stamp else 'null'}"
                )
            elif stamp:
                rows.append(f"({literal(name)}, {literal(stamp)})")
        if rows:
            statements.append(f"insert into idou.stamps values {', '.join(rows)}")
        self._connection.execute(";".join(["begin", *statements, "commit"]))
        self._stamps |= changed

    def clear(self) -> None:
        self.put(dict.fromkeys(self._stamps))


def stamp_of_rows(connection: DuckDBPyConnection, table: str) -> str:
    """The same for the same rows in any order."""
    rows = connection.sql(f"from {table}")
    terms = [
        identifier(name) if str(kind) in _HASHED_AS_THEY_ARE else f"to_json({identifier(name)})"
        for name, kind in zip(rows.columns, rows.types, strict=True)
    ]
    # The outer hash mixes the last column in, or two rows could swap it unnoticed.
    found = rows.aggregate(f"count(*), sum(hash(hash({', '.join(terms)})))").fetchall()
    return digest([rows.columns, rows.types, found])
