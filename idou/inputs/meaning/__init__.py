"""From cubes to typed rows of input tables.

axes.py    gives every axis its input column, and leaves out the cells whose labels are no count
values.py  parses each distinct label and number once, into facts: a row for each cell
rules.py   what a survey says of its facts together
rows.py    spreads the facts over an input table's columns
account.py counts the figures that each step reads or leaves out
guesses.py warns of what a file leaves to be guessed
totals.py  holds what was read against the file's own totals

A tidy table is already in rows, so its columns are parsed where they stand.
"""

from collections.abc import Iterator

import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs.formats.cube import Cube
from idou.inputs.meaning.account import enter
from idou.inputs.meaning.axes import LeftOut, keyed, with_one_area
from idou.inputs.meaning.figures import figures_in, known
from idou.inputs.meaning.months import with_months
from idou.inputs.meaning.periods import days_of
from idou.inputs.meaning.rows import completed, projection_name, spread, with_kinds
from idou.inputs.meaning.rules import FACT_KEYS, apply_rules
from idou.inputs.meaning.totals import gaps_in_labelled, gaps_in_named
from idou.inputs.meaning.values import Parser
from idou.inputs.problems import Note, refusal
from idou.inputs.spec.country import TOTAL, Country
from idou.inputs.spec.office import Office, Survey
from idou.inputs.spec.reading import Batch, Reading
from idou.inputs.spec.side_file import file_of
from idou.inputs.spec.tables import TABLES, Table
from idou.inputs.words.numerals import is_dash
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import say


def read_named(cube: Cube, terms: Survey, countries: list[Country], reading: Reading) -> None:
    """A cube whose header named its table and its columns."""
    table = TABLES[str(cube.table)]
    cube, totals = with_one_area(with_months(cube, table, reading), countries, reading)
    parser = Parser(cube, terms, reading.problems)
    has_keys_across = any(axis.column not in ("measure", "unit") for axis in cube.across)
    if not has_keys_across and len(cube.labels_of("measure")) == len(cube.values):
        rows = parser.tidy_rows(cube, table)
    else:
        facts = parser.facts(cube, table.columns, {name: (table, name) for name in table.values})
        rows = spread(facts, {name: name for name in table.values})
    is_unknown = True
    if cube.layout == "matrix":
        # A marker on the diagonal says that the table leaves those moves out.
        value = table.values[0]
        rows = rows.filter((pc.field("origin") != pc.field("destination")) | pc.field(value).is_valid())
        is_unknown = rows[value].null_count > 0
    markers = sorted(m for m in parser.numerals.markers_met if not (terms.dash == "zero" and is_dash(m)))
    if markers and is_unknown:
        code = "inputs.markers_read.dash" if any(map(is_dash, markers)) else "inputs.markers_read"
        message = say(code, source=cube.source, markers=markers, side=parser.side_file)
        reading.notes.append(Note("note", message))
    enter(reading, "read", known(rows, table.values))
    country = next(iter(countries), Country())
    enter(reading, "totals", figures_in(totals.values))
    reading.notes += [] if reading.problems else gaps_in_named(rows, cube, totals, terms, country)
    _add(cube, terms, table, completed(rows, table, cube.constants, parser), reading)


def read_labelled(
    cubes: list[Cube], terms: Survey, office: Office, country: Country, reading: Reading
) -> None:
    """The cubes of one sheet, in which each cell's labels say what it counts."""
    cube, source, left_out = cubes[0], cubes[0].source, LeftOut()
    parser = Parser(cube, terms, reading.problems)
    targets = {measure: (TABLES[table], column) for measure, (table, column) in MEASURES.items()}
    long = [keyed(each, terms, office, country, reading.gazetteer, left_out) for each in cubes]
    if not any(len(each.lines) for each in long):
        found = say("inputs.it_has", labels=left_out.labels) if left_out.labels else ""
        raise refusal(source, None, say("inputs.no_counts", survey=terms.name, found=found))
    facts = pa.concat_tables(parser.facts(each, FACT_KEYS, targets) for each in long)
    parsed = known(facts)
    facts = apply_rules(facts, cube, terms, country, reading)
    enter(reading, "rules", parsed - known(facts))
    for reason, blocks in left_out.cells.items():
        enter(reading, reason, sum(map(figures_in, blocks)))
    gone = [block for blocks in left_out.cells.values() for block in blocks]
    reading.notes += [] if reading.problems else gaps_in_labelled(facts, cube, terms, country, gone)
    before = len(reading.batches)
    for table, rows, constants in _tables(facts, cube, terms, reading):
        if len(rows):
            _add(cube, terms, table, completed(rows, table, constants, parser), reading)
    if len(reading.batches) == before and not reading.problems:
        raise refusal(source, None, say("inputs.only_blanks"))
    first_year = cube.span[0] if cube.span and terms.editions else None
    reading.gazetteer.year = first_year or pc.max(facts["year"]).as_py() or 0
    if any(map(is_dash, parser.numerals.markers_met)):
        is_zero = terms.dash == "zero"
        reading.details.append(say("inputs.dash_is_zero" if is_zero else "inputs.dash_is_no_value"))
    if cube.title and not any(detail.code == "inputs.title" for detail in reading.details):
        reading.details.append(say("inputs.title", title=cube.title))
    reading.details += left_out.details()
    if cube.provisional:
        message = say("inputs.provisional_figures", source=source, years=cube.provisional)
        reading.notes.append(Note("warning", message, cause=terms.name))
    if cube.share and cube.share[1] < cube.share[2]:
        first, count, whole = cube.share
        message = say("inputs.part_of_a_table", source=source, first=first, count=count, whole=whole)
        reading.notes.append(Note("warning", message, cause=cube.title or file_of(source)))


def _tables(
    facts: pa.Table, cube: Cube, terms: Survey, reading: Reading
) -> Iterator[tuple[Table, pa.Table, dict[str, str]]]:
    """Each input table that the facts fill, with its rows and what holds for all of them."""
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
        enter(reading, "read", known(rows, set(columns.values())))
        unfit, is_total = (
            facts.filter(~fits & pc.field("measure").isin(list(columns))),
            pc.field("area") == TOTAL,
        )
        enter(reading, "totals", known(unfit.filter(is_total)))
        enter(reading, "unplaced", known(unfit.filter(~is_total)))
        if terms.editions:
            projection = projection_name(cube, terms)
            reading.details.append(say("inputs.reference_projection", name=projection))
            yield (
                TABLES["reference_projections"] if name == "population" else table,
                rows,
                {"name": projection},
            )
            # Its first year is the census, with unknown ages prorated.
            if terms.starts_with_census and cube.span and cube.span in terms.editions.values():
                yield table, rows.filter(pc.field("year") == cube.span[0]), {"kind": "census"}
        elif "kind" in table.keys:
            yield table, with_kinds(rows, cube.source, terms), terms.constants
        else:
            yield table, rows, terms.constants


def _add(cube: Cube, terms: Survey, table: Table, rows: pa.Table, reading: Reading) -> None:
    layout = cube.layout.replace("{survey}", terms.name)
    priority = terms.priority_of(table.name)
    batch = Batch(table.name, rows, cube.source, layout, priority, cube.has_ignored_columns, terms.within)
    batch.title = cube.title
    batch.kind_is_assumed = cube.table == "population" and not (cube.axis("kind") or "kind" in cube.constants)
    if table.name == "population":
        batch.days = days_of(cube, terms.month)
    reading.batches.append(batch)
