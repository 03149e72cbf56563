"""Age groups must not overlap. A group that is the sum of finer ones is a subtotal, and is dropped."""

from collections import Counter
from itertools import groupby, pairwise
from typing import NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.problems import Findings, Note, Problem
from idou.inputs.schema import Table
from idou.sql_text import identifier

OPEN_END = 999
REMEDY = "Keep one set of age groups, or give one file priority."
# Published estimates are rounded to these units, so their parts can miss a subtotal.
ROUNDING_UNITS = (1000, 100, 1)


class Group(NamedTuple):
    row_id: int
    label: str
    first: int
    last: int
    priority: int
    file: str
    line: int
    values: list[float | None]

    def contains(self, other: "Group") -> bool:
        return self.first <= other.first and other.last <= self.last


def drop_subtotals(
    connection: DuckDBPyConnection, table: Table, age: str, by_priority: bool = False
) -> Findings:
    problems: list[Problem] = []
    overruled: Counter[tuple[str, str]] = Counter()
    dropped: list[Group] = []
    for groups in _overlapping_schedules(connection, table, age, by_priority):
        kept: list[Group] = []
        for group in sorted(groups, key=lambda group: (group.last - group.first, group.first)):
            met = [other for other in kept if other.first <= group.last and group.first <= other.last]
            are_parts = table.additive and all(group.contains(other) for other in met)
            if not met:
                kept.append(group)
            elif are_parts and _add_up(met, group):
                dropped.append(group)
            elif group.priority < min(other.priority for other in met):
                overruled[met[0].file, group.file] += 1
                dropped.append(group)
            elif group.priority > max(other.priority for other in met) or (are_parts and _hidden(met, group)):
                overruled[group.file, met[0].file] += len(met)
                dropped += met
                kept = [other for other in kept if other not in met] + [group]
            else:
                problems.append(_overlap(age, group, met[0]))
    row_ids = pa.table({"row_id": pa.array([group.row_id for group in dropped], pa.int64())})
    connection.register("dropped", row_ids)
    connection.execute(f"delete from raw.{table.name} where rowid in (select row_id from dropped)")
    connection.unregister("dropped")
    notes = [
        Note(
            "note",
            "overruled",
            f"{table.name}: {rows:,} rows of data/{loser} give way to other age groups in data/{winner}.",
        )
        for (winner, loser), rows in overruled.items()
    ]
    return problems, notes


def flow_overlaps(connection: DuckDBPyConnection) -> list[Problem]:
    """Absent pairs are zero flows, so a matrix must use one set of age groups throughout."""
    spans = connection.execute(f"""
        select distinct age_from, coalesce(age_to, {OPEN_END}) from raw.flows
        where age_from is not null order by all
    """).fetchall()
    if all(last < first for (_, last), (first, _) in pairwise(spans)):
        return []
    rows = connection.execute(f"""
        with age_groups as (
            select
                (areas.level, year, basis, interval_years, nationality = 'total') as matrix,
                age, age_from, coalesce(age_to, {OPEN_END}) as last_age,
                min(source_file) as file, arg_min(source_line, (source_file, source_line)) as line
            from raw.flows join (select area as origin, level from raw.areas) as areas using (origin)
            where age_from is not null
            group by all
        )
        select a.file, a.line, a.age, b.file, b.line, b.age
        from age_groups as a join age_groups as b on a.matrix is not distinct from b.matrix
        where (b.age_from, b.last_age) < (a.age_from, a.last_age) and a.age_from <= b.last_age
    """).fetchall()
    return [
        Problem(
            file,
            line,
            f"age {age!r} overlaps {other_age!r} in data/{other_file}, line {other_line}",
            "Use one set of age groups for the flows of a year and level.",
        )
        for file, line, age, other_file, other_line, other_age in rows
    ]


def _overlapping_schedules(
    connection: DuckDBPyConnection, table: Table, age: str, by_priority: bool
) -> list[list[Group]]:
    others = ", ".join(identifier(key) for key in table.keys + ["priority"] * by_priority if key != age)
    values = ", ".join(identifier(name) for name in table.values if table.stored_columns[name] == "double")
    rows = connection.execute(f"""
        with age_groups as (
            select
                dense_rank() over (order by {others}) as schedule,
                rowid as row_id, {age} as label, {age}_from as first_age,
                coalesce({age}_to, {OPEN_END}) as last_age,
                priority, source_file, source_line, [{values}] as counts
            from raw.{table.name} where {age}_from is not null
        ),
        overlapping as (
            select schedule from age_groups
            qualify lead(first_age) over (partition by schedule order by first_age, last_age) <= last_age
        )
        select * from age_groups where schedule in (select schedule from overlapping) order by schedule
    """).fetchall()
    return [[Group(*row[1:]) for row in schedule] for _, schedule in groupby(rows, key=lambda row: row[0])]


def _add_up(parts: list[Group], whole: Group) -> bool:
    for index, total in enumerate(whole.values):
        if total is None:
            continue
        known = [value for part in parts if (value := part.values[index]) is not None]
        unit = next((unit for unit in ROUNDING_UNITS if all(v % unit == 0 for v in [total, *known])), 1)
        is_tiled = sum(part.last - part.first + 1 for part in parts) == whole.last - whole.first + 1
        slack = unit * (len(parts) + 1) / 2 if unit > 1 and is_tiled and len(parts) > 1 else 0.5
        if len(known) < len(parts) or abs(sum(known) - total) > slack:
            return False
    return True


def _hidden(parts: list[Group], whole: Group) -> bool:
    """Some part is suppressed where the whole is known, so the whole says more."""
    return any(
        total is not None and part.values[index] is None
        for index, total in enumerate(whole.values)
        for part in parts
    )


def _overlap(age: str, group: Group, other: Group) -> Problem:
    what = f"{age} {group.label!r} overlaps {other.label!r} in data/{other.file}, line {other.line}"
    return Problem(group.file, group.line, what + ", and is not the sum of finer groups", REMEDY)
