"""Restate the rows of an input table on today's boundaries."""

from collections import defaultdict
from typing import Any, NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.geography.changes import Changes
from idou.inputs.geography.restate_sql import restate_counts, restate_flows
from idou.inputs.problems import Findings, Note, Problem, listed, quoted
from idou.inputs.schema import Table

# Counts add up only within one series: a census is not added to a register.
SERIES = ("name", "kind", "basis")
BEFORE_ALL_YEARS = 0


class Count(NamedTuple):
    """All that one series has for an area and a year."""

    series: str
    area: str
    year: int
    total: float | None
    source: str
    line: int


def area_columns(table: Table) -> list[str]:
    return [column.name for column in table.columns if column.is_area and table.name != "area_changes"]


def is_affected(connection: DuckDBPyConnection, table: Table, changes: Changes) -> bool:
    tests = [f"replace({name}, 'other:', '') in (select unnest($areas))" for name in area_columns(table)]
    if not tests or not changes.areas:
        return False
    query = f"select 1 from raw.{table.name} where {' or '.join(tests)} limit 1"
    return bool(connection.execute(query, {"areas": sorted(changes.areas)}).fetchall())


def restate(connection: DuckDBPyConnection, table: Table, changes: Changes) -> Findings:
    values = [column for column in table.columns if not column.is_key]
    if "year" not in table.keys or not all(map(table.counts, values)):
        return [], _rename_or_drop(connection, table, changes)
    series = " || '/' || ".join(["priority::varchar", *(key for key in table.keys if key in SERIES)])
    counts = [
        Count(*row)
        for name in area_columns(table)
        for row in connection.execute(
            f"""
            select {series}, {name}, year, sum({table.values[0]}), min(source_file),
                arg_min(source_line, (source_file, source_line))
            from raw.{table.name} where replace({name}, 'other:', '') in (select unnest(?)) group by 1, 2, 3
            """,
            [sorted(changes.areas)],
        ).fetchall()
    ]
    # A projection keeps the boundaries of its base year.
    problems = [] if "name" in table.keys else _counted_too_late(counts, changes)
    if table.name == "flows":
        _register(connection, _flow_shares(counts, changes))
        return problems, restate_flows(connection, table)
    shares, (doubled, notes) = _shares(table, counts, changes)
    if shares:
        _register(connection, shares)
        notes += restate_counts(connection, table, series)
    return problems + doubled, notes


def _register(connection: DuckDBPyConnection, rows: list[dict[str, Any]]) -> None:
    connection.register("shares", pa.Table.from_pylist(rows))


def _counted_too_late(counts: list[Count], changes: Changes) -> list[Problem]:
    return [
        Problem(
            count.source,
            count.line,
            f"area {quoted(count.area)} has a count for {count.year},"
            f" but ended in {changes.ends[count.area]}",
            "Its successor has these people too. Remove the row, or correct the year in area_changes.",
        )
        for count in counts
        if count.year > changes.ends.get(count.area, count.year)
    ]


def _flow_shares(counts: list[Count], changes: Changes) -> list[dict[str, Any]]:
    return [
        {"code": code, "year": year, "target": code.removesuffix(area) + target, "share": share}
        for code, year in {(count.area, count.year) for count in counts}
        for area in [code.removeprefix("other:")]
        for target, share in changes.today(area, year).items()
    ]


def _shares(table: Table, counts: list[Count], changes: Changes) -> tuple[list[dict[str, Any]], Findings]:
    """A row for each count and each area that gets some of it, with the number of parts that area needs."""
    first_counted: dict[tuple[str, str], int] = {}
    parts: defaultdict[tuple[str, int, str], dict[Count, float]] = defaultdict(dict)
    for count in sorted(counts, key=lambda count: (count.year, count.series, count.area)):
        first_counted.setdefault((count.series, count.area), count.year)
        for target, share in changes.today(count.area, count.year).items():
            parts[count.series, count.year, target][count] = share
    sources = defaultdict(set)
    for area in changes.areas:
        for target in changes.today(area, BEFORE_ALL_YEARS):
            sources[target].add(area)
    rows, problems, as_given = [], [], set()
    for (series, year, target), given in parts.items():
        areas = {count.area for count in given}
        # A projection made before a merger needs the areas of that time.
        then = min([year, *(changes.ends[area] - 1 for area in areas if changes.ends.get(area, year) < year)])
        needed = areas | {
            area
            for area in sources[target]
            if changes.existed(area, then, first_counted.get((series, area)))
            and target in changes.today(area, then)
        }
        if areas == {target} and list(given.values()) == [1]:
            if needed - areas - changes.implied:
                as_given.add(target)
            continue
        if table.name == "population":
            problems += _restated_already(target, list(given))
        rows += [
            {
                "series": series,
                "area": count.area,
                "year": year,
                "target": target,
                "share": share,
                "needed": len(needed),
            }
            for count, share in given.items()
        ]
    message = (
        f"{table.name}: {listed(sorted(as_given))} have counts from before a merger, and the areas that"
        " joined them have none. The counts are taken to include theirs."
    )
    notes = [Note("warning", "assumed_restated", message, amount=len(as_given))] if as_given else []
    return rows, (problems, notes)


def _restated_already(target: str, counts: list[Count]) -> list[Problem]:
    others = sum(count.total or 0 for count in counts if count.area != target)
    return [
        Problem(
            count.source,
            count.line,
            f"area {quoted(target)} in {count.year} is the sum of the areas that later became it,"
            " and they have rows too",
            "Remove its rows or theirs, or they are counted twice.",
        )
        for count in counts
        if count.area == target and others and count.total == others
    ]


def _rename_or_drop(connection: DuckDBPyConnection, table: Table, changes: Changes) -> list[Note]:
    """Rates and distances do not add up, so they carry over only where an area merely changed its code."""
    names = area_columns(table)
    query = f"select distinct unnest([{', '.join(names)}]) from raw.{table.name}"
    present = {area for (area,) in connection.execute(query).fetchall()}
    targets = {old: changes.today(old, BEFORE_ALL_YEARS) for old in changes.events}
    dropped = []
    for old in sorted(present & set(changes.ends)):
        new, *others = targets[old]
        chain = [area for area, shares in targets.items() if new in shares]
        is_renamed = (
            not others
            and new not in chain
            and all(len(changes.gains.get(area, [])) <= 1 for area in [*chain, new])
        )
        for name in names:
            if is_renamed:
                connection.execute(f"update raw.{table.name} set {name} = ? where {name} = ?", [new, old])
            else:
                connection.execute(f"delete from raw.{table.name} where {name} = ?", [old])
        dropped += [] if is_renamed else [old]
    message = f"{table.name} cannot be summed, so former areas are left out: {listed(dropped)}."
    return [Note("warning", "not_restated", message)] if dropped else []
