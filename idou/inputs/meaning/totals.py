"""Hold what was read against the file's own totals.

A gap is a warning where the parts look complete, or where cells that were left out make it up. An extract
of a few areas or ages has no gap, nor have rounded figures, nor ages whose total includes unknown ages.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs.formats.cube import Cube
from idou.inputs.meaning.values import Parser
from idou.inputs.problems import Note, shown
from idou.inputs.queries import Queries
from idou.inputs.shape.figures import numbers
from idou.inputs.spec.country import TOTAL, Country
from idou.inputs.spec.office import AREA_ROLES, ENDS, Survey
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.ages import OLDEST_AGE, age_bounds
from idou.inputs.words.labels import read_label
from idou.inputs.words.vocabulary import MEASURES
from idou.messages import say
from idou.sql_text import identifier

sql = Queries(__file__)
AGES = ("age", "mother_age")
UNKNOWN = ("unknown", "abroad")
# These add up over areas. In- and out-migrants do not, as a move may stay within the larger area.
OVER_AREAS = ("population", "births", "deaths", "entries", "exits", "foreign_residents")
# The label of a part, that of its total, and what share of all that total's parts it is.
Member = tuple[str, str, float]
Blocks = list[list[pa.ChunkedArray]]


class Gap(NamedTuple):
    measure: str
    year: int | None
    whole: str
    line: int
    total: float
    summed: float
    # How many of the sheet's totals have a gap.
    count_of_totals: int


def gaps_in_named(rows: pa.Table, cube: Cube, totals: Cube, terms: Survey, country: Country) -> list[Note]:
    """For a sheet whose headers name its columns: its rows as parsed, and the rows of totals over areas."""
    table = TABLES[str(cube.table)]
    counts = [name for name in table.values if table.column(name).is_people and name in rows.column_names]
    # A tidy table's totals of sexes and ages are loaded, and the build compares them.
    if not counts or (cube.layout == "tidy" and not len(totals.lines)):
        return []
    # A total that leaves a key blank is a sum over that key too.
    blank = [
        axis.column
        for axis in totals.down
        if len(totals.lines) and axis.where(c == ("",) for c in axis.labels).all()
    ]
    totals = replace(totals, down=[axis for axis in totals.down if axis.column not in blank])
    given = Parser(totals, terms, []).facts(
        totals, table.columns, {name: (table, name) for name in table.values}
    )
    keys = [name for name in given.column_names if name not in ("measure", "value", "cell")]
    parts = [
        rows.select(keys)
        .append_column("measure", pa.repeat(name, len(rows)))
        .append_column("value", rows[name])
        for name in counts
    ]
    given = given.filter(pc.field("measure").isin(counts)).select(parts[0].column_names)
    facts = pa.concat_tables([*parts, given.cast(parts[0].schema)])
    along: list[str] = [*AREA_ROLES] if blank else [*AGES, "sex", *AREA_ROLES]
    found = _gaps(facts, along, cube, country, [])
    if found and set(ENDS) <= set(keys):
        # The margins of a matrix may leave its diagonal out.
        between = (pc.field("origin") != pc.field("destination")) | (pc.field("origin") == TOTAL)
        return found if _gaps(facts.filter(between), along, cube, country, []) else []
    return found


def gaps_across(cube: Cube, totals: pa.ChunkedArray) -> list[Note]:
    """For a column of totals beside the cube's columns, which may count everyone more than once."""
    grid, (given,) = np.nan_to_num(numbers(cube.values)), np.nan_to_num(numbers([totals]))
    # A row with a fraction, a sign or a hidden count is not compared.
    is_whole = np.all([pc.match_substring_regex(cells, r"^[0-9,\s]*$|^-$") for cells in cube.values], axis=0)
    summed, slack = grid.sum(axis=0), (len(grid) + 1) / 2
    times = np.maximum(np.round(summed / np.maximum(given, 1)), 1)
    is_off = is_whole & (given > 0) & (abs(summed - times * given) > slack)
    # The margins of a matrix may leave its diagonal out.
    is_off &= (cube.layout != "matrix") | (abs(summed - grid - given) > slack).all(axis=0)
    if not is_off.any():
        return []
    row = int(np.argmax(abs(summed - given) * is_off))
    gap = Gap(
        str(cube.table),
        None,
        TOTAL,
        int(cube.lines[row]),
        float(given[row]),
        float(summed[row]),
        int(is_off.sum()),
    )
    return [_warning(gap, "column", cube)]


def gaps_in_labelled(
    facts: pa.Table, cube: Cube, terms: Survey, country: Country, left_out: Blocks
) -> list[Note]:
    # A compilation takes totals and their parts from different surveys.
    along = [key for key in ("age", "sex", "area") if key not in terms.unlisted_unknowns]
    return [] if terms.is_compilation else _gaps(facts, along, cube, country, left_out)


def _gaps(facts: pa.Table, along: list[str], cube: Cube, country: Country, left_out: Blocks) -> list[Note]:
    """A warning of the largest gap, if there is one. The facts have their keys, `measure` and `value`."""
    keys = [name for name in facts.column_names if name not in ("value", "cell", "source_line")]
    # Ages are held against their totals, so sexes and areas need only be compared in those.
    of_all_ages = facts.filter(pc.field("age") == TOTAL) if "age" in keys else facts
    compared = {
        key: of_all_ages if len(of_all_ages) and key not in AGES else facts for key in along if key in keys
    }
    members = {key: found for key, own in compared.items() if (found := _members(own, key, cube, country))}
    if not members:
        return []
    shared = {"dropped": _amounts(left_out), "year": "year" if "year" in keys else "null"}
    with duckdb.connect() as connection:
        for key, own in members.items():
            is_areas = key in AREA_ROLES
            given = {
                "unit": _unit(cube),
                "is_ages": key in AGES,
                "is_areas": is_areas,
                "measures": list(OVER_AREAS) if is_areas and not cube.table else None,
            }
            others = ", ".join(identifier(other) for other in keys if other != key)
            parts = pa.table(list(map(list, zip(*own, strict=True))), ["part", "whole", "share"])
            if largest := sql.run(
                connection,
                "gaps",
                given,
                key=key,
                others=others,
                facts=compared[key],
                members=parts,
                **shared,
            ):
                return [_warning(Gap(*largest[0]), "area" if is_areas else key.removeprefix("mother_"), cube)]
    return []


def _warning(gap: Gap, along: str, cube: Cube) -> Note:
    code = "inputs.ages_far_from_total" if along == "age" else "inputs.parts_differ_from_total"
    parts = say(f"inputs.parts.{along}" if gap.whole == TOTAL else "inputs.parts.within", whole=gap.whole)
    amounts = {"total": shown(gap.total), "summed": shown(gap.summed), "count": gap.count_of_totals}
    message = say(code, source=cube.source, line=gap.line, parts=parts, **amounts)
    # The build finds some of these gaps too. With the same code and cause, they are one warning.
    cause = cube.table or MEASURES[gap.measure][0]
    return Note("warning", message, year=gap.year, amount=gap.summed - gap.total, cause=cause)


def _amounts(left_out: Blocks) -> pa.Table:
    """A gap could be a cell that was left out, or the sum of a row or a column of them."""
    amounts = [np.zeros(0)]
    for grid in (np.nan_to_num(numbers(block)) for block in left_out if block and len(block[0])):
        amounts += [grid.ravel(), grid.sum(axis=0), grid.sum(axis=1)]
    return pa.table({"amount": np.unique(np.concatenate(amounts))})


def _unit(cube: Cube) -> int:
    """The largest that the sheet states."""
    labels = (
        part for axis in cube.axes if axis.role not in AREA_ROLES for label in axis.labels for part in label
    )
    stated = [(read_label(label) or {}).get("unit") for label in (() if cube.table else labels)]
    stated += [cube.constants.get("unit"), *(label[0] for label in cube.labels_of("unit"))]
    return max(int(unit or 1) for unit in stated)


def _members(facts: pa.Table, key: str, cube: Cube, country: Country) -> list[Member]:
    labels = [label for label in facts[key].unique().to_pylist() if label]
    if key == "sex":
        members = [(sex, TOTAL, 0.5) for sex in labels if sex != TOTAL]
    elif key in AGES:
        members = [(age, TOTAL, _share_of_ages(age)) for age in labels if age != TOTAL]
    elif cube.table:
        # A row of totals in a sheet of the user's own is the sum of the largest areas that it lists.
        listed = set(labels)
        members = [(area, TOTAL, 1.0) for area in listed - {TOTAL} if country.parent_of(area) not in listed]
    else:
        members = list(_areas(labels, country))
    return [member for member in members if member[1] in labels]


def _share_of_ages(label: str) -> float:
    first, last = age_bounds(label)
    return 0.0 if first is None else ((OLDEST_AGE if last is None else last) - first + 1) / (OLDEST_AGE + 1)


def _areas(labels: list[str], country: Country) -> Iterator[Member]:
    regions = {code for code, row in country.built_in().items() if row.get("parent") == country.top}
    for area in labels:
        if area in regions or area in UNKNOWN:
            yield from (
                (area, top, 1 / len(regions) if area in regions else 0.0) for top in (country.top, TOTAL)
            )
        elif parent := country.parent_of(area):
            yield area, parent, 1 / parts if (parts := country.fewest_parts(parent)) else 0.0
