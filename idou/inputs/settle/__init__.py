"""All files together, in `raw`: rules, repeats, priorities, area codes and boundary changes."""

from collections.abc import Iterator
from pathlib import Path
from string import Template

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Findings, Note, Problem, shown
from idou.inputs.queries import Queries
from idou.inputs.settle.area_codes import settle_codes, write_areas
from idou.inputs.settle.changes import read_changes
from idou.inputs.settle.divisions import divided_twice, people_by_source, without_coarser, without_redrawn
from idou.inputs.settle.duplicates import drop_disputed, merge_duplicates
from idou.inputs.settle.given_rates import given_rate_problems
from idou.inputs.settle.levels import translate_levels
from idou.inputs.settle.overlaps import drop_subtotals, flow_overlaps
from idou.inputs.settle.restate import is_affected, restate
from idou.inputs.settle.strays import stray_areas
from idou.inputs.settle.years import doubtful_years
from idou.inputs.spec.methods import METHOD_LISTS
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.tables import TABLES, Table
from idou.messages import say
from idou.sql_text import identifier

sql = Queries(__file__)


def settle(connection: DuckDBPyConnection, readings: dict[str, Reading], country: str | None) -> Findings:
    batches = [batch for reading in readings.values() for batch in reading.batches]
    partly_read = [batch.source for batch in batches if batch.has_ignored_columns]
    tables = [TABLES[name] for name in sorted({batch.table for batch in batches})]
    gazetteers = [reading.gazetteer for reading in readings.values()]
    problems = [problem for table in tables for problem in _broken_rules(connection, table)]
    notes: list[Note] = []

    def add(findings: Findings) -> None:
        problems.extend(findings[0])
        notes.extend(findings[1])

    def settle_keys(table: Table, by_priority: bool = False) -> None:
        is_summed = any(column.is_people for column in table.columns)
        add(merge_duplicates(connection, table, partly_read if is_summed else [], by_priority))
        for age in table.ages if table.name != "flows" and not table.ages_may_overlap else ():
            add(drop_subtotals(connection, table, age, by_priority))

    settle_keys(TABLES["areas"])
    areas_read = not any(
        reading.problems and Path(name).name.lower().startswith("area") for name, reading in readings.items()
    )
    withins = {batch.source: batch.within for batch in batches if batch.within}
    directory, findings = settle_codes(connection, gazetteers, withins, areas_read, country)
    add(findings)
    notes += doubtful_years(connection, batches, directory.country)
    counts = people_by_source(connection, directory)
    settle_keys(TABLES["area_changes"])
    changes, bad_changes = read_changes(connection, gazetteers, directory)
    for table in (table for table in tables if table.name not in ("areas", "area_changes")):
        if beside := [batch.source for batch in batches if batch.is_beside and batch.table == table.name]:
            notes += drop_disputed(connection, table, beside)
        # Files of different priority may be on different boundaries, so each is restated on its own.
        if is_affected(connection, table, changes):
            settle_keys(table, by_priority=True)
            add(restate(connection, table, changes))
        settle_keys(table)
    for former in changes.ends:
        directory.areas.pop(former, None)
    notes += without_redrawn(connection, directory, changes) + divided_twice(connection, directory, counts)
    notes += without_coarser(connection, directory, gazetteers)
    notes += stray_areas(connection, batches, directory)
    problems += bad_changes + write_areas(connection, directory) + flow_overlaps(connection)
    translate_levels(connection)
    is_whole = not problems and not any(reading.problems for reading in readings.values())
    return given_rate_problems(connection) if is_whole else problems, notes


def _broken_rules(connection: DuckDBPyConnection, table: Table) -> Iterator[Problem]:
    for code, (column, rule) in table.rules.items():
        choices = {each.name: each.choices for each in table.columns}
        fault = say(f"inputs.rule.{code.split('/')[0]}", **choices, **METHOD_LISTS)
        condition = Template(rule).safe_substitute(METHOD_LISTS)
        query = sql("broken", table=table.name, column=identifier(column), condition=condition)
        for file, value, line, rows in connection.execute(query).fetchall():
            message = say("inputs.broken_rule", column=column, value=shown(value), fault=fault)
            yield Problem(file, line, message, rows)
