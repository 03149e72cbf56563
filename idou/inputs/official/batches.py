"""Sort an official table's facts into the input tables."""

import re
from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyConnection

from idou.inputs.batch import Batch, Reading
from idou.inputs.formats.sheet import decode, encode
from idou.inputs.numerals import Numerals
from idou.inputs.official.cube import Cube
from idou.inputs.official.surveys import Survey
from idou.inputs.problems import Note, refusal
from idou.inputs.rows import typed_rows
from idou.inputs.side_file import SideFile, suggest
from idou.inputs.spelling import plain
from idou.inputs.tables import TABLES
from idou.inputs.vocabulary import MEASURES

# The year in which IPSS published each projection, by its first and last year.
IPSS_EDITIONS = {
    "IPSS regional projection": {(2010, 2040): 2013, (2015, 2045): 2018, (2020, 2050): 2023},
    "IPSS national projection": {(2010, 2060): 2012, (2015, 2065): 2017, (2020, 2070): 2023},
}
# Of monthly estimates, those for this month stand for the year.
ESTIMATE_MONTH = "10"
VARIANTS = {"高": "high", "低": "low"}


def batches_of(
    connection: DuckDBPyConnection,
    template: Batch,
    cube: Cube,
    survey: Survey,
    side: SideFile,
    reading: Reading,
) -> None:
    def add(name: str, facts: pa.Table, constants: dict[str, str]) -> None:
        texts = {column: facts[column] for column in facts.column_names} | {"mother_age": facts["age"]}
        texts |= {column: pa.repeat(text, len(facts)) for column, text in constants.items()}
        rows, problems = typed_rows(
            template.source, TABLES[name], texts, facts["line"].to_numpy(), Numerals()
        )
        reading.problems += problems
        if len(rows):
            reading.batches.append(replace(template, table=name, rows=rows))

    measures = {measure for (measure,) in connection.execute("select distinct measure from facts").fetchall()}
    for name in dict.fromkeys(table for measure, (table, _) in MEASURES.items() if measure in measures):
        facts = _spread(connection, name, survey)
        constants = {"basis": "transition", "interval_years": "5"} if survey.kind == "census" else {}
        if survey.name in IPSS_EDITIONS:
            projection = side.constants.get("name") or _ipss_name(template.source, cube, survey)
            add("reference_projections", facts, {"name": projection})
            reading.details.append(f"the reference projection {projection}")
            # Its first year is the census, with unknown ages prorated.
            if cube.span and cube.span in IPSS_EDITIONS[survey.name]:
                add(name, facts.filter(pc.field("year") == str(cube.span[0])), {"kind": "census"})
        elif name == "population":
            add(name, facts.append_column("kind", _kinds(template.source, facts, survey, side)), {})
        else:
            add(name, facts, constants)
    if measures & {"births", "deaths"}:
        message = (
            f"data/{template.source}: births and deaths are of Japanese citizens, and are read as the total."
        )
        reading.notes.append(Note("note", "citizens_as_total", message))
    ((last_year,),) = connection.execute("select max(try_cast(year as integer)) from facts").fetchall()
    reading.gazetteer.year = cube.span[0] if cube.span and survey.name in IPSS_EDITIONS else last_year or 0


def _spread(connection: DuckDBPyConnection, name: str, survey: Survey) -> pa.Table:
    """The facts of one input table as text, with a column for each of its measures."""
    table = TABLES[name]
    measures = {measure: column for measure, (own, column) in MEASURES.items() if own == name}
    columns = ", ".join(
        f"coalesce(printf('%.15g', any_value(value) filter (measure = '{measure}')), '') as {column}"
        for measure, column in measures.items()
    )
    reserved = next((column.reserved_codes for column in table.columns if column.name == "area"), ())
    return connection.sql(
        f"""
        select area, origin, destination, year, month, nationality, sex, age, min(line) as line, {columns}
        from (
            -- Two cells with one key stay two rows, so that they are compared.
            select *, row_number() over (
                partition by measure, area, origin, destination, year, month, nationality, sex, age
                order by line
            ) as occurrence
            from facts
        )
        where list_contains($measures, measure)
            and not list_contains($unplaced::varchar[], area)
            and (nationality != 'unknown' or $is_population)
            and (not $is_population or month = '' or month = coalesce($month::varchar, month))
        group by area, origin, destination, year, month, nationality, sex, age, occurrence
        order by line, area, origin, destination, year, month, nationality, sex, age
        """,
        params={
            "measures": list(measures),
            "unplaced": [code for code in ("total", "unknown", "abroad") if code not in reserved],
            "is_population": name == "population",
            "month": ESTIMATE_MONTH if survey.kind == "estimate" else None,
        },
    ).to_arrow_table()


def _kinds(source: str, facts: pa.Table, survey: Survey, side: SideFile) -> pa.Array:
    kind = side.constants.get("kind", survey.kind)
    if kind is None:
        remedy = f"Download it with its heading, or {suggest(source, 'constants: {kind: census}')}."
        raise refusal(
            source, None, "does not say whether it is a census, an estimate or the register", remedy
        )
    years, indices = encode(facts["year"])
    by_year = (
        ["estimate" if int(year) % 5 else "census" for year in years]
        if " or " in kind
        else [kind] * len(years)
    )
    return decode(by_year, indices)


def _ipss_name(source: str, cube: Cube, survey: Survey) -> str:
    edition = IPSS_EDITIONS[survey.name].get(cube.span or (0, 0))
    if edition is None:
        remedy = f"To name it, {suggest(source, 'constants: {name: ...}')}."
        raise refusal(source, None, "has the years of no edition of IPSS's projections", remedy)
    title = plain(cube.title)
    variants = [
        f"_{VARIANTS[match[1]]}_{component}"
        for word, component in (("出生", "fertility"), ("死亡", "mortality"))
        if (match := re.search(f"{word}([高低])位", title))
    ]
    # The national and the regional projection of 2023 came out in one year.
    scope = "_national" if edition == 2023 and "national" in survey.name else ""
    citizens = "_citizens" if "日本人人口" in title else ""
    return f"ipss{edition}{scope}{''.join(variants)}{citizens}"
