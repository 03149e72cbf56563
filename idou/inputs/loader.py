"""Load a workspace's files into the `raw` schema, and report all their problems at once."""

from dataclasses import dataclass, field, fields
from pathlib import Path

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.batch import Batch, Reading
from idou.inputs.cache import read_files
from idou.inputs.duplicates import merge_duplicates, shown
from idou.inputs.files import DataFile
from idou.inputs.geography.area_codes import settle_codes, write_areas
from idou.inputs.geography.changes import read_changes
from idou.inputs.geography.restate import is_affected, restate
from idou.inputs.overlaps import drop_subtotals, flow_overlaps
from idou.inputs.problems import Findings, InputError, Note, Problem
from idou.inputs.schema import Table
from idou.inputs.side_file import pair_side_files
from idou.inputs.tables import TABLES
from idou.sql_text import identifier


@dataclass
class Outcome:
    """Each file's reading, without its rows, and what was found in all of them together."""

    readings: dict[str, Reading] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def add(self, findings: Findings) -> None:
        self.problems += findings[0]
        self.notes += findings[1]

    @property
    def batches(self) -> list[Batch]:
        return [batch for reading in self.readings.values() for batch in reading.batches]


def load_inputs(connection: DuckDBPyConnection, files: list[DataFile], cache: Path | None = None) -> None:
    if problems := examine_inputs(connection, files, cache).problems:
        raise InputError(problems)


def examine_inputs(
    connection: DuckDBPyConnection, files: list[DataFile], cache: Path | None = None
) -> Outcome:
    """Load what can be loaded."""
    pairs, problems = pair_side_files(files)
    outcome = Outcome(problems=problems)
    _create_tables(connection)
    for file, reading in read_files(pairs, cache):
        _insert(connection, file, reading.batches)
        pa.default_memory_pool().release_unused()
        outcome.readings[file.name] = reading
        outcome.add((reading.problems, reading.notes))
    _check(connection, outcome)
    outcome.notes = list(dict.fromkeys(outcome.notes))
    if outcome.notes:
        columns = {name.name: [getattr(note, name.name) for note in outcome.notes] for name in fields(Note)}
        connection.register("found", pa.table(columns))
        connection.execute("insert into raw.notes by name select * from found")
        connection.unregister("found")
    return outcome


def _create_tables(connection: DuckDBPyConnection) -> None:
    connection.execute("""
        create schema if not exists raw;
        create or replace table raw.files (
            file varchar, input_table varchar, layout varchar, priority integer, row_count bigint,
            first_year integer, last_year integer, sha256 varchar
        );
        create or replace table raw.notes (
            severity varchar, issue varchar, message varchar, area varchar, year integer, amount double
        );
    """)
    for table in TABLES.values():
        columns = "".join(f"{identifier(name)} {kind}, " for name, kind in table.stored_columns.items())
        connection.execute(f"""
            create or replace table raw.{table.name}
            ({columns} source_file varchar, source_line integer, priority integer)
        """)


def _insert(connection: DuckDBPyConnection, file: DataFile, batches: list[Batch]) -> None:
    # An event is the same fact whether or not its interval of one year is written out.
    events = "replace (if(basis = 'event', coalesce(interval_years, 1), interval_years) as interval_years)"
    for table in dict.fromkeys(batch.table for batch in batches):
        own = [batch for batch in batches if batch.table == table]
        names = own[0].rows.column_names
        for batch in own:
            connection.register("batch", batch.rows)
            connection.execute(
                f"""
                insert into raw.{table} by name
                select * {events if "basis" in names else ""}, ? as source_file, ? as priority from batch
                """,
                [batch.source, batch.priority],
            )
        year = "year" if "year" in names else "null"
        connection.register("batch", pa.concat_tables(batch.rows for batch in own))
        connection.execute(
            f"insert into raw.files select ?, ?, ?, ?, count(*), min({year}), max({year}), ? from batch",
            [file.name, table, own[0].layout, own[0].priority, file.sha256],
        )
        connection.unregister("batch")
    for batch in batches:
        batch.rows = pa.table({})


def _check(connection: DuckDBPyConnection, outcome: Outcome) -> None:
    partly_read = [batch.source for batch in outcome.batches if batch.ignored_columns]
    tables = [TABLES[name] for name in sorted({batch.table for batch in outcome.batches})]
    gazetteers = [reading.gazetteer for reading in outcome.readings.values()]

    def settle_keys(table: Table, by_priority: bool = False) -> None:
        is_summed = any(map(table.counts, table.columns))
        outcome.add(merge_duplicates(connection, table, partly_read if is_summed else [], by_priority))
        for column in table.columns:
            if column.is_age and table.name != "flows":
                outcome.add(drop_subtotals(connection, table, column.name, by_priority))

    for table in tables:
        outcome.problems += _broken_rules(connection, table)
    settle_keys(TABLES["areas"])
    areas_read = not any(
        reading.problems and Path(name).name.lower().startswith("area")
        for name, reading in outcome.readings.items()
    )
    withins = {batch.source: batch.within for batch in outcome.batches if batch.within}
    directory, findings = settle_codes(connection, gazetteers, withins, areas_read)
    outcome.add(findings)
    settle_keys(TABLES["area_changes"])
    changes, problems = read_changes(connection, gazetteers, directory)
    outcome.problems += problems
    for table in (table for table in tables if table.name not in ("areas", "area_changes")):
        # Files of different priority may be on different boundaries, so each is restated on its own.
        if is_affected(connection, table, changes):
            settle_keys(table, by_priority=True)
            outcome.add(restate(connection, table, changes))
        settle_keys(table)
    for former in changes.ends:
        directory.areas.pop(former, None)
    outcome.problems += write_areas(connection, directory) + flow_overlaps(connection)


def _broken_rules(connection: DuckDBPyConnection, table: Table) -> list[Problem]:
    problems = []
    for rule in table.rules:
        rows = connection.execute(f"""
            select source_file, value, min(source_line), count(*)
            from (
                select source_file, source_line, {identifier(rule.column)} as value,
                    {rule.broken_when} as is_broken
                from raw.{table.name}
            )
            where is_broken group by all
        """).fetchall()
        problems += [
            Problem(file, line, f"{rule.column} {shown(value)} {rule.what}", rule.remedy, repeats)
            for file, value, line, repeats in rows
        ]
    return problems
