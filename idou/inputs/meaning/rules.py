"""What a survey says of its facts together: which count as given, their nationality, their ages and areas."""

from dataclasses import replace

import duckdb
import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyConnection

from idou.inputs.formats.cube import Cube
from idou.inputs.problems import Note, Problem, refusal, shown
from idou.inputs.queries import Queries
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.tables import TABLES, Column
from idou.inputs.words.ages import finest_groups
from idou.messages import say

sql = Queries(__file__)
# The keys that labels can give, whichever table their cell goes to.
FACT_KEYS = [
    *map(Column, AREA_ROLES),
    Column("year", "year"),
    replace(TABLES["population"].column("nationality"), default=None),
    *map(TABLES["deaths"].column, ("month", "sex", "age")),
]


def apply_rules(facts: pa.Table, cube: Cube, known: Knowledge, reading: Reading) -> pa.Table:
    terms, country = known.terms, known.country
    source, side = cube.source, terms.path(cube.source)
    if terms.citizens_until and facts["nationality"].null_count:
        message = say("inputs.nationality_assumed", source=source, until=terms.citizens_until, side=side)
        if not terms.is_register:
            reading.notes.append(Note("warning", message, cause=terms.name))
        elif (pc.min(facts["year"]).as_py() or 0) <= terms.citizens_until:
            reading.notes.append(Note("note", say("inputs.citizens_only", **message.values)))
    for name in AREA_ROLES:
        if name not in facts.column_names:
            facts = facts.append_column(name, pa.repeat("", len(facts)))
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
        if not known.office.labels_are_known:
            sql.run(connection, "place_open_group")
            for (age,) in sql.run(connection, "open_last_age"):
                reading.notes.append(Note("note", say("inputs.last_age_open", source=source, age=age)))
        country.untangle(connection, terms, " ".join([cube.title, *cube.labels]))
        for value, line in sql.run(connection, "negative"):
            reading.problems.append(Problem(source, line, say("inputs.parts_exceed", excess=shown(-value))))
        return connection.sql(sql("result"), params={"month": cube.month}).to_arrow_table()


def _keep_one_schedule(connection: DuckDBPyConnection, whole_only: bool) -> None:
    """For each set of keys, the finest age groups: a table may list 15歳未満 and 65歳以上 beside them."""
    assortments = [ages for (ages,) in sql.run(connection, "assortments")]
    chosen = [finest_groups(ages.split(), whole_only) for ages in assortments]
    sql.run(connection, "keep_chosen", [assortments, chosen])
