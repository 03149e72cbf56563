"""From the cubes of an official table to batches of input tables."""

import re

import duckdb
import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs import cells
from idou.inputs.batch import Batch, Reading
from idou.inputs.formats.sheet import encode
from idou.inputs.geography.japan import JAPAN
from idou.inputs.numerals import Numerals, is_dash, is_marker
from idou.inputs.official.batches import batches_of
from idou.inputs.official.cube import Cube
from idou.inputs.official.facts import Facts, facts_of
from idou.inputs.official.heading import OWN_TABLE, check_side_file, defaults_of, survey_of
from idou.inputs.official.migration import drop_summed_moves, register_places, untangle_flows
from idou.inputs.official.schedules import keep_one_schedule
from idou.inputs.official.surveys import Survey
from idou.inputs.problems import Note, Problem, listed, quoted, refusal
from idou.inputs.side_file import SideFile, suggest
from idou.inputs.spelling import plain

BETWEEN_MUNICIPALITIES = "他の?市区町村"


def read_official(source: str, cubes: list[Cube], side: SideFile, reading: Reading) -> None:
    cube = cubes[0]
    check_side_file(source, cube, side)
    survey = survey_of(source, cube, side)
    reading.gazetteer.is_japanese = True
    found = [facts_of(each, survey, defaults_of(each, survey, side), reading.gazetteer) for each in cubes]
    unread = [label for facts in found for label in facts.unread]
    rows = pa.concat_tables(facts.rows for facts in found)
    if not len(rows):
        what = f"is a table of the {survey.name} with no count that idou uses"
        raise refusal(source, None, what + (f" (it has {listed(unread)})" if unread else ""), OWN_TABLE)
    if survey.citizens_until and "" in rows["nationality"].unique().to_pylist():
        message = (
            f"data/{source} names no nationality, so it is read as citizens up to {survey.citizens_until}"
            f" and as everyone after. Otherwise {suggest(source, 'constants: {nationality: citizen}')}."
        )
        reading.notes.append(Note("warning", "nationality_assumed", message))
    with duckdb.connect() as connection:
        _gather(connection, _with_values(source, rows, cube, survey, side, reading), survey)
        if connection.execute("select count(*) from facts where year = ''").fetchall() != [(0,)]:
            remedy = f"Download it with its time axis, or {suggest(source, 'constants: {year: ...}')}."
            raise refusal(source, None, "does not say which year it is for", remedy)
        _untangle(connection, cube, survey, source, reading)
        template = Batch(
            "",
            rows,
            source,
            cube.layout if not cube.layout.startswith("e-Stat") else f"{cube.layout} ({survey.name})",
            survey.priority,
        )
        if side.priority is not None:
            template.priority = side.priority
        before = len(reading.batches)
        batches_of(connection, template, cube, survey, side, reading)
    if len(reading.batches) == before and not reading.problems:
        raise refusal(
            source, None, "has only blanks, markers or subtotals where idou looks for counts", OWN_TABLE
        )
    _report(source, cube, found, reading)


def _with_values(
    source: str, rows: pa.Table, cube: Cube, survey: Survey, side: SideFile, reading: Reading
) -> pa.Table:
    """Adds `value`: null for a marker, unless the table's legend makes it zero."""
    distinct, indices = encode(rows["cell"])
    style = Numerals(side.decimal or "point")
    values: list[float | None] = []
    for index, cell in enumerate(distinct):
        value = None
        try:
            if not cell[-1:].isdigit() and (is_marker(cell) or plain(cell) in ("", *cube.legend)):
                value = 0.0 if is_dash(cell) and survey.dash == "zero" else None
            else:
                value = cells.number(style.read(cell) or "")
        except cells.CellError as error:
            lines = rows["line"].to_numpy()[indices == index]
            what = f"the value {quoted(cell)} {error.what}"
            reading.problems.append(
                Problem(source, int(lines.min()), what, "Download the table again.", len(lines))
            )
        values.append(value)
    if any(map(is_dash, distinct)):
        reading.details.append(f"a dash is {'zero' if survey.dash == 'zero' else 'no value'}")
    return rows.append_column("value", pa.array(values, pa.float64()).take(indices))


def _gather(connection: DuckDBPyConnection, rows: pa.Table, survey: Survey) -> None:
    """The table `facts`. Where a table names one end of a move, its plain area is the other."""
    names = set(rows.column_names)
    if {"area", "origin", "destination"} <= names:
        rows = rows.drop_columns("area")
    elif "area" in names and len(ends := names & {"origin", "destination"}) == 1:
        rows = rows.rename_columns({"area": ({"origin", "destination"} - ends).pop()})
    elif len(ends := names & {"origin", "destination"}) == 1:
        rows = rows.rename_columns({ends.pop(): "area"})
    is_flows = "origin" in rows.column_names
    for name, text in {"area": "" if is_flows else JAPAN, "origin": "", "destination": ""}.items():
        if name not in rows.column_names:
            rows = rows.append_column(name, pa.repeat(text, len(rows)))
    connection.register("cells", rows)
    connection.execute(
        """
        create temp table facts as
        select * exclude (unit) replace (
            round(value * coalesce(nullif(unit, '')::integer, 1), 6) as value,
            coalesce(nullif(nationality, ''), if(try_cast(year as integer) <= $until, 'citizen', 'total'))
                as nationality,
            coalesce(nullif(sex, ''), 'total') as sex,
            coalesce(nullif(age, ''), 'total') as age
        )
        from cells
        -- A cell with no value is as good as no row.
        -- But an absent flow is zero, and a hidden count is worth a note.
        qualify value is not null or lower(cell) = 'x'
            or origin != '' and count(value) over (partition by year, month, nationality, sex, age) > 0
    """,
        {"until": survey.citizens_until or 0},
    )


def _untangle(
    connection: DuckDBPyConnection, cube: Cube, survey: Survey, source: str, reading: Reading
) -> None:
    axes = cube.down + cube.across
    if connection.execute("delete from facts where year = '1945' and age != 'total'").fetchall() != [(0,)]:
        message = f"data/{source}: the 1945 census counted ages from 1 at birth, so only its totals are read."
        reading.notes.append(Note("note", "ages_not_comparable", message, year=1945))
    keep_one_schedule(connection, survey.whole_schedules)
    register_places(connection)
    if connection.execute("select bool_or(origin != '') from facts").fetchall() == [(True,)]:
        untangle_flows(connection, are_events=survey.kind != "census")
    else:
        words = " ".join(
            [cube.title, *(part for axis in axes for label in axis.labels[:50] for part in label)]
        )
        has_towns = connection.execute(
            "select bool_or(level = 'municipality' and not is_designated) from places"
        ).fetchall() == [(True,)]
        of_cities = has_towns or bool(re.search(BETWEEN_MUNICIPALITIES, words))
        # The compilations take a prefecture's moves from the table of prefectures.
        drop_summed_moves(connection, of_cities, of_prefectures=of_cities and not survey.whole_schedules)


def _report(source: str, cube: Cube, found: list[Facts], reading: Reading) -> None:
    unread = [label for facts in found for label in facts.unread]
    subtotals = [label for facts in found for label in facts.subtotals]
    if cube.title and not any(detail.startswith("title") for detail in reading.details):
        reading.details.append(f"title: {quoted(cube.title)}")
    if unread:
        reading.details.append(f"not read, as no count that idou uses: {listed(unread, 5)}")
    if subtotals:
        reading.details.append(f"not read, as subtotals or former areas: {listed(subtotals, 5)}")
    if cube.share and cube.share[0] < cube.share[1]:
        message = f"data/{source} has {cube.share[0]:,} of its table's {cube.share[1]:,} values."
        reading.notes.append(Note("warning", "part_of_a_table", message))
