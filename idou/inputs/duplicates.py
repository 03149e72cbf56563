"""One row for each key: equal rows are one fact, and priority settles the rest or the run stops."""

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Findings, Note, Problem
from idou.inputs.schema import Table
from idou.sql_text import identifier

CONFLICT_REMEDY = (
    "Remove or correct one of them, or give one file priority: write `priority: 1` in <file>.yml."
)
HIDDEN_KEY_REMEDY = "A column that is not read may tell them apart: add such rows up, or remove the column."


def merge_duplicates(
    connection: DuckDBPyConnection,
    table: Table,
    files_with_ignored_columns: list[str],
    by_priority: bool = False,
) -> Findings:
    """With `by_priority`, rows of different priorities are left side by side."""
    keys = ", ".join(map(identifier, table.keys + ["priority"] * by_priority))
    # Hashes find the few repeated keys without grouping every row by every column.
    connection.execute(f"""
        create or replace temp table repeated as
        select
            rowid as row_id,
            *,
            dense_rank() over (order by {keys}) as key_id,
            row_number() over (partition by {keys} order by priority desc, source_file, source_line) as place
        from raw.{table.name}
        where hash({keys}) in (select hash({keys}) from raw.{table.name} group by 1 having count(*) > 1)
    """)
    if connection.execute("select count(*) from repeated").fetchall() == [(0,)]:
        return [], []
    problems = _repeats_within(connection, files_with_ignored_columns)
    notes = []
    for value in table.values:
        connection.execute(f"""
            create or replace temp table winners as
            select distinct on (key_id)
                key_id, {identifier(value)} as value, priority, source_file, source_line
            from repeated where {identifier(value)} is not null order by key_id, place
        """)
        problems += _conflicts(connection, value)
        if table.stored_columns[value] == "double":
            notes += _overruled(connection, table, value)
        connection.execute(f"""
            update raw.{table.name} as kept set {identifier(value)} = winners.value
            from repeated join winners using (key_id)
            where kept.rowid = repeated.row_id and repeated.place = 1 and repeated.{identifier(value)} is null
        """)
    connection.execute(
        f"delete from raw.{table.name} where rowid in (select row_id from repeated where place > 1)"
    )
    return problems, notes


def shown(value: object) -> str:
    return f"{value:.15g}" if isinstance(value, float) else repr(value)


def _conflicts(connection: DuckDBPyConnection, value: str) -> list[Problem]:
    rows = connection.execute(f"""
        select repeated.source_file, repeated.source_line, repeated.{identifier(value)},
            winners.source_file, winners.source_line, winners.value
        from repeated join winners using (key_id, priority)
        where repeated.{identifier(value)} != winners.value
    """).fetchall()
    return [
        Problem(
            file,
            line,
            f"{value} {shown(here)} differs from {shown(there)} in data/{other_file}, line {other_line},"
            " for the same key",
            CONFLICT_REMEDY,
        )
        for file, line, here, other_file, other_line, there in rows
    ]


def _repeats_within(connection: DuckDBPyConnection, files: list[str]) -> list[Problem]:
    rows = connection.execute(
        """
        select source_file, min(source_line), max(source_line) from repeated
        where list_contains(?::varchar[], source_file)
        group by source_file, key_id having count(*) > 1
        """,
        [files],
    ).fetchall()
    return [
        Problem(file, last, f"repeats the key of line {first}", HIDDEN_KEY_REMEDY)
        for file, first, last in rows
    ]


def _overruled(connection: DuckDBPyConnection, table: Table, value: str) -> list[Note]:
    gap = f"abs(repeated.{identifier(value)} - winners.value)"
    rows = connection.execute(f"""
        select repeated.source_file, winners.source_file, {"year" if "year" in table.keys else "null"},
            count(*), max({gap}), first(repeated.source_line order by {gap} desc, repeated.source_line)
        from repeated join winners using (key_id)
        where repeated.priority < winners.priority and {gap} > 0
        group by 1, 2, 3
    """).fetchall()
    return [
        Note(
            "note",
            "overruled",
            f"{table.name}: data/{winner} has priority over data/{loser}, whose {value} differs in"
            f" {times:,} rows, by at most {shown(largest)} (line {line}).",
            year=year,
            amount=largest,
        )
        for loser, winner, year, times, largest, line in rows
    ]
