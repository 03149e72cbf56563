"""Restate the rows of an input table on today's boundaries."""

from collections import defaultdict
from typing import Any, NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.problems import Findings, Note, Problem
from idou.inputs.queries import Queries
from idou.inputs.settle.changes import Changes
from idou.inputs.spec.tables import Table
from idou.messages import say
from idou.sql_text import identifier

sql = Queries(__file__)
# Counts add up only within one series: a census is not added to a register.
SERIES = ("name", "kind", "basis")
BEFORE_ALL_YEARS = 0
# Within these a row may be absent because nobody is in it. Their totals may not.
SPARSE = {
    "month": "month is null",
    "birth_year": "birth_year is null",
    "birth_month": "birth_month is null",
    "duration": "duration = 'total'",
    "earlier_residence": "earlier_residence = 'total'",
}


class Count(NamedTuple):
    """All that one series has for an area and a year."""

    series: str
    area: str
    year: int
    total: float | None
    source: str
    line: int


def area_columns(table: Table) -> list[str]:
    return [
        column.name for column in table.columns if column.cells == "area" and table.name != "area_changes"
    ]


def is_affected(connection: DuckDBPyConnection, table: Table, changes: Changes) -> bool:
    return bool(changes.areas) and any(
        sql.run(connection, "mentions", [sorted(changes.areas)], table=table.name, area=name)
        for name in area_columns(table)
    )


def restate(connection: DuckDBPyConnection, table: Table, changes: Changes) -> Findings:
    values = [column for column in table.columns if not column.is_key]
    if "year" not in table.keys or not all(column.is_people for column in values):
        return [], _rename_or_drop(connection, table, changes)
    series = " || '/' || ".join(["priority::varchar", *(key for key in table.keys if key in SERIES)])
    names = {"table": table.name, "series": series, "value": table.values[0]}
    counts: list[Count] = []
    for name in area_columns(table):
        counts += map(Count._make, sql.run(connection, "counts", [sorted(changes.areas)], area=name, **names))
    # A projection keeps the boundaries of its base year.
    problems = [] if "name" in table.keys else _counted_too_late(counts, changes)
    if table.name == "flows":
        connection.register("shares", pa.Table.from_pylist(_flow_shares(counts, changes)))
        keys = ", ".join(name for name in [*table.stored_columns, "priority"] if name != "count")
        merged = sql.run(connection, "flows", keys=keys)
        return problems, [Note("note", say("inputs.restated.flows"), area, year) for area, year in merged]
    shares, (doubled, notes) = _shares(table, counts, changes)
    if shares:
        connection.register("shares", pa.Table.from_pylist(shares))
        notes += _add_up(connection, table, series)
    return problems + doubled, notes


def _add_up(connection: DuckDBPyConnection, table: Table, series: str) -> list[Note]:
    age = next(iter(table.ages), None)
    keys = [key for key in table.keys if key != age] + ["priority"]
    slices = [SPARSE.get(key, identifier(key)) for key in keys] + ([f"{age} = 'total'"] if age else [])
    is_optional = "nationality = 'unknown'" if "nationality" in keys else "false"
    names = {"table": table.name, "series": series, "age": age}
    sql.run(connection, "take_parts", slices=", ".join(slices), is_optional=is_optional, **names)
    bounds = [name for name in table.stored_columns if name.startswith("duration_")]
    grouping = ", ".join(map(identifier, keys + bounds))
    sums = ", ".join(f"{_sum(table, name)} as {identifier(name)}" for name in table.values)
    sql.run(connection, "add_up_by_age" if age else "add_up", keys=grouping, sums=sums, **names)
    return [
        Note("note", say("inputs.restated", table=table.name, areas=parts), area, year)
        for area, year, parts in sql.run(connection, "restated")
    ] + [
        Note("warning", say("inputs.not_restated", table=table.name), area, year, cause=table.name)
        for area, year in sql.run(connection, "incomplete")
    ]


def _sum(table: Table, name: str) -> str:
    if name == "net_migrants":
        return sql("strict_sum", value="coalesce(in_migrants - out_migrants, net_migrants)")
    total = sql("strict_sum", value=identifier(name))
    # Moves between merged areas are in their gross counts, which so hold only for an area that was renamed.
    return f"if(max(needed) = 1 and min(share) = 1, {total}, null)" if table.name == "moves" else total


def _counted_too_late(counts: list[Count], changes: Changes) -> list[Problem]:
    return [
        Problem(source, line, say("inputs.counted_too_late", area=area, year=year, end=changes.ends[area]))
        for _, area, year, _, source, line in counts
        if year > changes.ends.get(area, year)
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
        whole = {"series": series, "year": year, "target": target, "needed": len(needed)}
        rows += [whole | {"area": count.area, "share": share} for count, share in given.items()]
    message = say("inputs.assumed_restated", table=table.name, areas=sorted(as_given))
    notes = [Note("warning", message, amount=len(as_given), cause=table.name)] if as_given else []
    return rows, (problems, notes)


def _restated_already(target: str, counts: list[Count]) -> list[Problem]:
    others = sum(count.total or 0 for count in counts if count.area != target)
    return [
        Problem(count.source, count.line, say("inputs.restated_already", area=target, year=count.year))
        for count in counts
        if count.area == target and others and count.total == others
    ]


def _rename_or_drop(connection: DuckDBPyConnection, table: Table, changes: Changes) -> list[Note]:
    """Rates and distances do not add up, so they carry over only where an area merely changed its code."""
    names = area_columns(table)
    query = sql("areas", table=table.name, areas=", ".join(names))
    present = {area for (area,) in connection.execute(query).fetchall()}
    targets = {old: changes.today(old, BEFORE_ALL_YEARS) for old in changes.events}
    dropped = []
    for old in sorted(present & set(changes.ends)):
        new, *others = targets[old]
        chain = [area for area, shares in targets.items() if new in shares]
        has_merged = any(len(changes.gains.get(area, [])) > 1 for area in [*chain, new])
        is_renamed = not (others or new in chain or has_merged)
        for name in names:
            if is_renamed:
                sql.run(connection, "rename", {"new": new, "old": old}, table=table.name, area=name)
            else:
                sql.run(connection, "drop", [old], table=table.name, area=name)
        dropped += [] if is_renamed else [old]
    message = say("inputs.not_restated.rates", table=table.name, areas=dropped)
    return [Note("warning", message, cause=table.name)] if dropped else []
