"""A file's first rows and its total, as they were read."""

from duckdb import DuckDBPyConnection

from idou.inputs.queries import Queries
from idou.inputs.spec.tables import TABLES, Table
from idou.messages import Message, say
from idou.sql_text import identifier

sql = Queries(__file__)
ROWS = 5


def first_rows(connection: DuckDBPyConnection, table: Table, file: str) -> list[list[str]]:
    """Under their header, and without the columns that say nothing."""
    names = [column.name for column in table.columns]
    columns = ", ".join(map(identifier, names))
    rows = sql.run(connection, "first", {"file": file, "rows": ROWS}, table=table.name, columns=columns)
    kept = [place for place in range(len(names)) if any(row[place] not in (None, "total") for row in rows)]
    # But counts that are all missing must be seen to be.
    kept += [] if {names[place] for place in kept} & set(table.values) else map(names.index, table.values)
    return [[_shown(row[place]) for place in kept] for row in (names, *rows)]


def _shown(cell: object) -> str:
    return f"{cell:,.10g}" if isinstance(cell, float) else "" if cell is None else str(cell)


def totals(connection: DuckDBPyConnection, table: Table, file: str) -> list[Message]:
    """Of its last year, with each person once."""
    if "year" not in table.keys or "name" in table.keys:
        return []
    ends = ["origin", "destination"] if "origin" in table.keys else ["area"]
    splits = [
        identifier(key)
        if key in ("kind", "basis")
        else f"coalesce({identifier(key)}::varchar, 'total') = 'total'"
        for key in table.keys
        if key not in (*ends, "year")
    ]
    names = {"table": table.name, "area": ends[0], "ends": ", ".join(ends), "splits": ", ".join(splits)}
    found = (
        (column.name, *row)
        for column in table.columns
        if column.is_people
        for row in sql.run(connection, "total", {"file": file}, value=identifier(column.name), **names)
    )
    return [
        say("ask.total", table=table.name, column=column, year=year, total=total)
        for column, year, total in found
    ]


def tables_of(connection: DuckDBPyConnection, file: str) -> list[Table]:
    return [TABLES[name] for (name,) in sql.run(connection, "tables", [file])]
