"""Load a workspace's files into the `raw` schema, and report all their problems at once."""

from pathlib import Path
from typing import NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.cache import read_files
from idou.inputs.files import DataFile
from idou.inputs.problems import InputError, Note, Problem, one_for_each_cause
from idou.inputs.queries import Queries
from idou.inputs.settle import settle
from idou.inputs.settle.pages import without_whole_tables
from idou.inputs.spec.reading import Batch, Reading
from idou.inputs.spec.side_file import pair_side_files
from idou.inputs.spec.tables import TABLES
from idou.sql_text import identifier

sql = Queries(__file__)


class Outcome(NamedTuple):
    """Each file's reading, without its rows, and all that was found."""

    readings: dict[str, Reading]
    problems: list[Problem]
    notes: list[Note]


def load_inputs(
    connection: DuckDBPyConnection,
    files: list[DataFile],
    cache: Path | None = None,
    country: str | None = None,
) -> bool:
    """Whether the same files will always give these tables."""
    outcome = examine_inputs(connection, files, cache, country)
    if outcome.problems:
        raise InputError(outcome.problems)
    return all(reading.is_repeatable for reading in outcome.readings.values())


def examine_inputs(
    connection: DuckDBPyConnection,
    files: list[DataFile],
    cache: Path | None = None,
    country: str | None = None,
) -> Outcome:
    """Load what can be loaded."""
    pairs, problems = pair_side_files(files)
    readings, notes = {}, []
    sql.run(connection, "create_records")
    for table in TABLES.values():
        columns = ", ".join(f"{identifier(name)} {kind}" for name, kind in table.stored_columns.items())
        sql.run(connection, "create_table", table=table.name, columns=columns)
    for file, reading in read_files(pairs, cache):
        _insert(connection, file, reading.batches)
        pa.default_memory_pool().release_unused()
        readings[file.name] = reading
        problems += reading.problems
        notes += reading.notes
    notes = without_whole_tables(notes)
    # Settling picks rows by their rowid, which a checkpoint between two transactions may change.
    # The inserts stay outside: a transaction keeps every Arrow table that it has read in memory.
    connection.begin()
    settled = settle(connection, readings, country)
    connection.commit()
    outcome = Outcome(
        readings,
        list(dict.fromkeys(problems)) + one_for_each_cause(settled[0]),
        list(dict.fromkeys(notes + settled[1])),
    )
    if outcome.notes:
        sql.run(connection, "record_notes", found=pa.Table.from_pylist(list(map(_row, outcome.notes))))
    return outcome


def _insert(connection: DuckDBPyConnection, file: DataFile, batches: list[Batch]) -> None:
    for table in dict.fromkeys(batch.table for batch in batches):
        own, keys = [batch for batch in batches if batch.table == table], TABLES[table].keys
        insert = "insert_with_basis" if "basis" in keys else "insert"
        for batch in own:
            sql.run(connection, insert, [batch.source, batch.priority], table=table, batch=batch.rows)
            for day in batch.days:
                sql.run(connection, "record_day", [batch.source, *day])
        about = [file.name, table, own[0].layout, own[0].priority, file.sha256]
        rows = pa.concat_tables(batch.rows for batch in own)
        sql.run(connection, "record_file", about, year="year" if "year" in keys else "null", batch=rows)
    for batch in batches:
        batch.rows = pa.table({})


def _row(note: Note) -> dict[str, object]:
    words = {"message": note.message.text("en"), "message_ja": note.message.text("ja")}
    return vars(note) | words | {"issue": note.issue}
