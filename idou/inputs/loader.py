"""Load a workspace's files into the `raw` schema, and report all their problems at once."""

from dataclasses import astuple
from pathlib import Path

from duckdb import DuckDBPyConnection

from idou.inputs.area_codes import check_areas
from idou.inputs.batch import Batch, Reading
from idou.inputs.cache import read_files
from idou.inputs.duplicates import merge_duplicates, shown
from idou.inputs.files import DataFile
from idou.inputs.overlaps import drop_subtotals, flow_overlaps
from idou.inputs.problems import InputError, Note, Problem
from idou.inputs.schema import Table
from idou.inputs.tables import TABLES
from idou.sql_text import identifier

Findings = tuple[list[Problem], list[Note]]


def load_inputs(connection: DuckDBPyConnection, files: list[DataFile], cache: Path | None = None) -> None:
    readings = read_files(files, cache)
    _create_tables(connection)
    for file, reading in readings.items():
        for batch in reading.batches:
            _insert(connection, file, batch)
    findings = [(reading.problems, reading.notes) for reading in readings.values()]
    findings += _check(connection, readings)
    problems = [problem for found, _ in findings for problem in found]
    if problems:
        raise InputError(problems)
    notes = [astuple(note) for _, found in findings for note in found]
    if notes:
        connection.executemany("insert into raw.notes values (?, ?, ?, ?, ?, ?)", notes)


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


def _insert(connection: DuckDBPyConnection, file: DataFile, batch: Batch) -> None:
    names = batch.rows.column_names
    # An event is the same fact whether or not its interval of one year is written out.
    events = "replace (if(basis = 'event', coalesce(interval_years, 1), interval_years) as interval_years)"
    year = "year" if "year" in names else "null"
    connection.register("batch", batch.rows)
    connection.execute(
        f"""
        insert into raw.{batch.table} by name
        select * {events if "basis" in names else ""}, ? as source_file, ? as priority from batch
        """,
        [file.name, batch.priority],
    )
    connection.execute(
        f"insert into raw.files select ?, ?, ?, ?, count(*), min({year}), max({year}), ? from batch",
        [file.name, batch.table, batch.layout, batch.priority, file.sha256],
    )
    connection.unregister("batch")


def _check(connection: DuckDBPyConnection, readings: dict[DataFile, Reading]) -> list[Findings]:
    batches = [(file, batch) for file, reading in readings.items() for batch in reading.batches]
    partly_read = [file.name for file, batch in batches if batch.ignored_columns]
    findings: list[Findings] = []
    for table in (TABLES[name] for name in sorted({batch.table for _, batch in batches})):
        findings.append((_broken_rules(connection, table), []))
        findings.append(merge_duplicates(connection, table, partly_read))
        if table.name != "flows":
            findings += [drop_subtotals(connection, table, c.name) for c in table.columns if c.is_age]
    areas_read = not any(
        reading.problems and file.path.name.lower().startswith("areas") for file, reading in readings.items()
    )
    findings.append(check_areas(connection, areas_read))
    findings.append((flow_overlaps(connection), []))
    return findings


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
