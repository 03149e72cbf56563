"""One row for each key: equal rows are one fact, and priority settles the rest or the run stops."""

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Findings, Note, Problem, shown
from idou.inputs.queries import Queries
from idou.inputs.spec.tables import Table
from idou.messages import say
from idou.sql_text import identifier

sql = Queries(__file__)


def merge_duplicates(
    connection: DuckDBPyConnection, table: Table, partly_read: list[str], by_priority: bool = False
) -> Findings:
    """`partly_read` has the sources with ignored columns. `by_priority` leaves priorities side by side."""
    keys = ", ".join(
        map(identifier, table.keys + ["priority"] * by_priority + ["source_line"] * table.is_a_list)
    )
    if sql.run(connection, "repeated", table=table.name, keys=keys) == [(0,)]:
        return [], []
    problems = [
        Problem(file, last, say("inputs.repeated_key", line=first))
        for file, first, last in sql.run(connection, "repeats_within", [partly_read])
    ]
    notes = []
    year = "year" if "year" in table.keys else "null"
    for column in table.values:
        value = identifier(column)
        for file, line, *pair, other, at in sql.run(connection, "conflicts", value=value):
            here, there = map(shown, pair)
            message = say("inputs.conflict", column=column, here=here, there=there, file=other, line=at)
            problems.append(Problem(file, line, message))
        if table.stored_columns[column] == "double":
            for loser, winner, of, rows, gap, line in sql.run(
                connection, "overruled", value=value, year=year
            ):
                about = {"table": table.name, "column": column, "winner": winner, "loser": loser}
                message = say("inputs.overruled", **about, rows=rows, gap=shown(gap), line=line)
                notes.append(Note("note", message, year=of, amount=gap))
        sql.run(connection, "fill_in", table=table.name, value=value)
    sql.run(connection, "drop_repeats", table=table.name)
    return problems, notes


def drop_disputed(connection: DuckDBPyConnection, table: Table, sources: list[str]) -> list[Note]:
    """Of counts that only stood beside the subject of these sources, those that disagree are left out."""
    sql.run(connection, "disputed", [sources], table=table.name, keys=", ".join(map(identifier, table.keys)))
    files = [file for (file,) in sql.run(connection, "drop_disputed", table=table.name)]
    message = say("inputs.beside_not_read.disputed", table=table.name, files=files)
    return [Note("warning", message, cause=table.name)] if files else []
