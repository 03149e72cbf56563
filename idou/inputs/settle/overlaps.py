"""Age groups must not overlap. A group that is the sum of finer ones is a subtotal, and is dropped."""

from collections import Counter
from itertools import groupby, pairwise
from typing import NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.problems import Findings, Note, Problem
from idou.inputs.queries import Queries
from idou.inputs.spec.tables import Table
from idou.messages import say
from idou.sql_text import identifier

sql = Queries(__file__)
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
                other = {"other": met[0].label, "file": met[0].file, "line": met[0].line}
                message = say("inputs.overlap", column=age, age=group.label, **other)
                problems.append(Problem(group.file, group.line, message))
    row_ids = pa.table({"row_id": pa.array([group.row_id for group in dropped], pa.int64())})
    sql.run(connection, "drop", table=table.name, dropped=row_ids)
    notes = [
        Note("note", say("inputs.overruled.ages", table=table.name, rows=rows, loser=loser, winner=winner))
        for (winner, loser), rows in overruled.items()
    ]
    return problems, notes


def flow_overlaps(connection: DuckDBPyConnection) -> list[Problem]:
    """Absent pairs are zero flows, so a matrix must use one set of age groups throughout."""
    spans = sql.run(connection, "flow_spans")
    if all(last < first for (_, last), (first, _) in pairwise(spans)):
        return []
    return [
        Problem(
            file, line, say("inputs.flow_overlap", age=age, other=other, file=other_file, line=other_line)
        )
        for file, line, age, other_file, other_line, other in sql.run(connection, "flow_overlaps")
    ]


def _overlapping_schedules(
    connection: DuckDBPyConnection, table: Table, age: str, by_priority: bool
) -> list[list[Group]]:
    others = ", ".join(identifier(key) for key in table.keys + ["priority"] * by_priority if key != age)
    values = ", ".join(identifier(name) for name in table.values if table.stored_columns[name] == "double")
    query = sql("schedules", table=table.name, age=age, other_keys=others, values=values)
    rows = connection.execute(query).fetchall()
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
