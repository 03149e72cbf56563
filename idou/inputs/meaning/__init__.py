"""The last step of reading a table: from cubes whose axes are input columns to typed rows.

values.py  parses each distinct label and number once, into facts: a row for each cell
gaps.py    adds up a count's parts, and gives a zero to what is absent where that is meant
rules.py   what a survey says of its facts together
rows.py    spreads the facts over an input table's columns
periods.py months, fiscal years and the days of counts
account.py counts the figures that each step reads or leaves out
guesses.py warns of what a file leaves to be guessed
totals.py  holds what was read against the file's own totals
"""

from collections.abc import Iterator

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs.formats.cube import Cube
from idou.inputs.meaning.gaps import PART, added_up, with_zeros
from idou.inputs.meaning.guesses import tell_of_markers, tell_of_table
from idou.inputs.meaning.months import with_months
from idou.inputs.meaning.periods import by_calendar_year, days_of, tell_of_register
from idou.inputs.meaning.rows import completed, known_values, projection_name, spread, with_kinds
from idou.inputs.meaning.rules import FACT_KEYS, apply_rules
from idou.inputs.meaning.totals import gaps_across, gaps_in_labelled, gaps_in_named
from idou.inputs.meaning.values import Parser
from idou.inputs.problems import Note, refusal
from idou.inputs.shape.figures import figures_in
from idou.inputs.spec.country import TOTAL
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES, Survey
from idou.inputs.spec.reading import Batch, Reading
from idou.inputs.spec.side_file import IGNORE
from idou.inputs.spec.tables import TABLES, Table
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import say

# An input table, some of its rows, and what holds for all of them.
Rows = tuple[Table, pa.Table, dict[str, str]]


def read_cubes(cubes: list[Cube], known: Knowledge, reading: Reading) -> None:
    """The blocks of one published sheet, or one table of the user's own."""
    cube, terms = cubes[0], known.terms
    parser = Parser(cube, terms, reading.problems)
    before = len(reading.batches)
    found = _own(cube, known, parser, reading) if cube.table else _published(cubes, known, parser, reading)
    for table, rows, constants in found:
        if terms.diagonal == IGNORE and table.name == "flows":
            rows = rows.filter(pc.field("origin") != pc.field("destination"))
        if len(rows) or cube.table:
            rows = with_zeros(completed(rows, table, constants, parser), table, cube, terms, reading)
            _add(cube, terms, table, rows, reading)
    if len(reading.batches) == before and not reading.problems:
        raise refusal(cube.source, None, say("inputs.only_blanks"))
    for problem in parser.passed_over:
        about = {"source": cube.source, "line": problem.line, "fault": problem.message}
        reading.warn(cube.source, say("inputs.beside_not_read.bad_cell", **about))
    tell_of_table(cube, known, parser.numerals, reading)


def _own(cube: Cube, known: Knowledge, parser: Parser, reading: Reading) -> Iterator[Rows]:
    """Every row stands as it is given, for the rules of its table to judge."""
    table = TABLES[str(cube.table)]
    reading.notes += [] if cube.totals_across is None else gaps_across(cube, cube.totals_across)
    cube = with_months(by_calendar_year(cube, reading.notes), table, reading)
    is_tidy = all(axis.column in ("measure", "unit") for axis in cube.across) and not any(
        axis.column in ("measure", "unit", "part") for axis in cube.down
    )
    cube = cube if is_tidy else cube.unpivoted()
    is_total = np.zeros(len(cube.lines), dtype=bool)
    for axis in cube.down if table.name != "areas" else ():
        if axis.column in AREA_ROLES and TOTAL in axis.texts:
            is_total |= axis.where(text == TOTAL for text in axis.texts)
    cube, totals = cube.select(~is_total), cube.select(is_total)
    if is_tidy:
        # It is in rows already, so its columns are parsed where they stand.
        rows = parser.tidy_rows(cube, table)
    else:
        facts = parser.facts(cube, [*table.columns, PART], {name: (table, name) for name in table.values})
        rows = spread(added_up(facts, cube, known, reading), {name: name for name in table.values})
    if cube.layout == "matrix":
        # A marker on the diagonal says that the table leaves those moves out.
        rows = rows.filter(
            (pc.field("origin") != pc.field("destination")) | pc.field(table.values[0]).is_valid()
        )
    if cube.layout != "matrix" or rows[table.values[0]].null_count:
        tell_of_markers(cube, parser.numerals, reading)
    reading.enter("read", known_values(rows, table.values))
    reading.enter("totals", figures_in(totals.values))
    reading.notes += [] if reading.problems else gaps_in_named(rows, cube, totals, known.terms, known.home)
    yield table, rows, cube.constants


def _published(cubes: list[Cube], known: Knowledge, parser: Parser, reading: Reading) -> Iterator[Rows]:
    """Only what its survey's rules keep."""
    cube, terms = cubes[0], known.terms
    if not any(len(each.lines) for each in cubes):
        found = say("inputs.it_has", labels=reading.left_out) if reading.left_out else ""
        raise refusal(cube.source, None, say("inputs.no_counts", survey=terms.name, found=found))
    if terms.is_register:
        tell_of_register(cube, reading.notes)
    targets = {measure: (TABLES[table], column) for measure, (table, column) in MEASURES.items()}
    facts = pa.concat_tables(parser.facts(each, [*FACT_KEYS, PART], targets) for each in cubes)
    facts = added_up(facts, cube, known, reading)
    parsed = known_values(facts)
    facts = apply_rules(facts, cube, known, reading)
    reading.enter("rules", parsed - known_values(facts))
    gone = [block for each in cubes for block in each.left_out]
    reading.notes += [] if reading.problems else gaps_in_labelled(facts, cube, terms, known.country, gone)
    first_year = cube.span[0] if cube.span and terms.editions else None
    reading.gazetteer.year = first_year or pc.max(facts["year"]).as_py() or 0
    yield from _tables(facts, cube, terms, reading)


def _tables(facts: pa.Table, cube: Cube, terms: Survey, reading: Reading) -> Iterator[Rows]:
    """Each input table that the facts fill."""
    found = facts["measure"].unique().to_pylist()
    if set(found) & set(terms.citizens_as_total):
        reading.notes.append(Note("note", say("inputs.citizens_as_total", source=cube.source)))
    for name in dict.fromkeys(table for measure, (table, _) in MEASURES.items() if measure in found):
        table = TABLES[name]
        reserved = table.column("area").reserved_codes if "area" in table.keys else ()
        fits = ~pc.field("area").isin([code for code in (TOTAL, "unknown", "abroad") if code not in reserved])
        if name != "population":
            fits &= pc.field("nationality") != "unknown"
        columns = {measure: column for measure, (own, column) in MEASURES.items() if own == name}
        rows = spread(facts.filter(fits), columns)
        reading.enter("read", known_values(rows, set(columns.values())))
        unfit = facts.filter(~fits & pc.field("measure").isin(list(columns)))
        is_total = pc.field("area") == TOTAL
        reading.enter("totals", known_values(unfit.filter(is_total)))
        reading.enter("unplaced", known_values(unfit.filter(~is_total)))
        if terms.editions:
            projection = projection_name(cube, terms)
            reading.details.append(say("inputs.reference_projection", name=projection))
            target = TABLES["reference_projections"] if name == "population" else table
            yield target, rows, {"name": projection}
            # Its first year is the census, with unknown ages prorated.
            if terms.starts_with_census and cube.span and cube.span in terms.editions.values():
                yield table, rows.filter(pc.field("year") == cube.span[0]), {"kind": "census"}
        elif "kind" in table.keys:
            yield table, with_kinds(rows, cube, terms), cube.constants
        else:
            yield table, rows, cube.constants


def _add(cube: Cube, terms: Survey, table: Table, rows: pa.Table, reading: Reading) -> None:
    layout = cube.layout.replace("{survey}", terms.name)
    is_beside = cube.has_beside(table.name)
    # A file of its own comes first.
    priority = terms.priority_of(table.name) - is_beside
    batch = Batch(table.name, rows, cube.source, layout, priority, cube.has_ignored_columns, terms.within)
    batch.title, batch.is_beside = cube.title.replace("\n", " "), is_beside
    batch.kind_is_assumed = cube.table == "population" and not (cube.axis("kind") or "kind" in cube.constants)
    if table.name == "population":
        batch.days = days_of(cube)
    reading.batches.append(batch)
