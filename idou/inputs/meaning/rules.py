"""What a survey says of its facts together: which count as given, their nationality, their ages and areas."""

from dataclasses import replace

import duckdb
import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyConnection

from idou.inputs.formats.cube import Cube
from idou.inputs.problems import Note, Problem, refusal, shown
from idou.inputs.queries import Queries
from idou.inputs.spec.country import Country
from idou.inputs.spec.office import AREA_ROLES, Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.tables import TABLES, Column
from idou.inputs.words.cells import OLDEST_AGE, age_bounds
from idou.messages import say

sql = Queries(__file__)
END = OLDEST_AGE + 1
# The keys that labels can give, whichever table their cell goes to.
FACT_KEYS = [
    *map(Column, AREA_ROLES),
    Column("year", "year"),
    replace(TABLES["population"].column("nationality"), default=None),
    *map(TABLES["deaths"].column, ("month", "sex", "age")),
]


def apply_rules(facts: pa.Table, cube: Cube, terms: Survey, country: Country, reading: Reading) -> pa.Table:
    source, side = cube.source, terms.path(cube.source)
    if terms.citizens_until and facts["nationality"].null_count:
        message = say("inputs.nationality_assumed", source=source, until=terms.citizens_until, side=side)
        if not terms.is_register:
            reading.notes.append(Note("warning", message, cause=terms.name))
        elif (pc.min(facts["year"]).as_py() or 0) <= terms.citizens_until:
            reading.notes.append(Note("note", say("inputs.citizens_only", **message.values)))
    is_flows = "origin" in facts.column_names
    for name, text in {"area": "" if is_flows else country.top, "origin": "", "destination": ""}.items():
        if name not in facts.column_names:
            facts = facts.append_column(name, pa.repeat(text, len(facts)))
    with duckdb.connect() as connection:
        sql.run(connection, "gather", {"citizens_until": terms.citizens_until or 0}, cells=facts)
        if sql.run(connection, "without_year"):
            raise refusal(source, None, say("inputs.no_year", side=side))
        if terms.marks_open_ages:
            sql.run(connection, "open_ages", [terms.marks_open_ages], cells=facts)
        for year in terms.ages_from_one:
            if sql.run(connection, "drop_ages", [year]) != [(0,)]:
                message = say("inputs.ages_not_comparable", source=source, year=year)
                reading.notes.append(Note("note", message, year=year))
        _keep_one_schedule(connection, terms.is_compilation)
        country.untangle(connection, terms, " ".join([cube.title, *cube.first_labels()]))
        for value, line in sql.run(connection, "negative"):
            reading.problems.append(Problem(source, line, say("inputs.parts_exceed", excess=shown(-value))))
        return connection.sql(sql("result"), params={"month": terms.month}).to_arrow_table()


def _keep_one_schedule(connection: DuckDBPyConnection, whole_only: bool) -> None:
    """For each set of keys, the finest age groups: a table may list 15歳未満 and 65歳以上 beside them."""
    assortments = [ages for (ages,) in sql.run(connection, "assortments")]
    chosen = [finest_groups(ages.split(), whole_only) for ages in assortments]
    sql.run(connection, "keep_chosen", [assortments, chosen])


def finest_groups(labels: list[str], whole_only: bool = False) -> list[str]:
    """The groups that cover the most ages without overlapping, and of those the most groups."""
    starting: dict[int, list[tuple[int, str]]] = {}
    for label in labels:
        first, last = age_bounds(label)
        starting.setdefault(first or 0, []).append((END if last is None else last + 1, label))
    # For each age, the best choice from there on: years covered, number of groups, the groups.
    best: dict[int, tuple[int, int, list[str]]] = {END: (0, 0, [])}
    for age in reversed(range(END)):
        options = [
            (best[end][0] + end - age, best[end][1] + 1, [label, *best[end][2]])
            for end, label in starting.get(age, [])
        ]
        best[age] = max([best[age + 1], *options])
    covered, _, groups = best[0]
    return groups if covered == END or not whole_only else []
