"""An area may be divided in two ways: on old and new boundaries, or by branch office and by district.

Both sets of parts hold the same people, and so must not be added up.
"""

from collections import defaultdict
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Note
from idou.inputs.queries import Queries
from idou.inputs.settle.changes import Changes
from idou.inputs.settle.directory import Directory
from idou.inputs.settle.restate import area_columns
from idou.inputs.spec.reading import Gazetteer
from idou.inputs.spec.side_file import file_of
from idou.inputs.spec.tables import TABLES
from idou.inputs.sums import ROUNDING
from idou.messages import say

sql = Queries(__file__)
# Two counts of the same people, as a census and an estimate are, differ by less.
TOLERANCE = 0.03
# Every pair of so many files is compared.
MOST_FILES = 50
# Each area's people in one year.
People = dict[str, float]


class Count(NamedTuple):
    source: str
    year: int
    area: str
    people: float


def without_redrawn(connection: DuckDBPyConnection, directory: Directory, changes: Changes) -> list[Note]:
    """Redrawn wards cannot be restated. Once the new ones are counted, the old ones become their city."""
    country, notes = directory.country, []
    renumbered = {code for old, (new, _) in country.new_codes().items() for code in (old, new)}
    # The user's own changes win.
    changed = changes.areas - changes.implied - renumbered
    cities: defaultdict[str, list[str]] = defaultdict(list)
    for ward, city in country.redrawn().items():
        cities[city] += [ward] * (ward in directory.areas and ward not in changed | directory.listed)
    for city, old in cities.items():
        wards = {code for code, area in directory.areas.items() if area.parent == city}
        if old and wards - set(old) - renumbered - changed:
            # With the ward that only changed its code, they were the whole city.
            whole = [
                *(ward for ward, of in country.redrawn().items() if of == city),
                *sorted(wards & renumbered)[-1:],
            ]
            for table in (TABLES[name] for name in ("population", "births", "deaths")):
                keys = ", ".join(name for name in table.stored_columns if name not in ("area", "count"))
                given = {"city": city, "wards": [*whole, *(wards & renumbered)], "needed": len(whole)}
                sql.run(connection, "add_up", given, table=table.name, keys=keys)
            _drop(connection, directory, old)
            message = say("inputs.not_restated.redrawn", areas=old, city=directory.areas[city].name or city)
            notes.append(Note("note", message, area=city))
    return notes


def without_coarser(
    connection: DuckDBPyConnection, directory: Directory, gazetteers: list[Gazetteer]
) -> list[Note]:
    """Those that a sheet's own sums show. The user's list of areas may have a place for them."""
    codes = {code: None for each in gazetteers for code in each.coarser if code in directory.areas}
    if directory.listed or not codes:
        return []
    names = _names(codes, directory)
    _drop(connection, directory, list(codes))
    return [Note("note", say("inputs.subtotals_left_out.twice", areas=names))]


def people_by_source(connection: DuckDBPyConnection, directory: Directory) -> list[Count]:
    """To be taken before repeats are merged, while an area that two files have is still in both."""
    is_needed = not directory.listed and sql.run(connection, "sources") > [(1,)]
    return [Count(*row) for row in sql.run(connection, "people")] if is_needed else []


def divided_twice(connection: DuckDBPyConnection, directory: Directory, counts: list[Count]) -> list[Note]:
    """Where the areas of one parent come from several sheets, and those of each add up to the same."""
    country, built_in = directory.country, directory.country.built_in()
    counted: defaultdict[tuple[str | None, int], dict[str, People]] = defaultdict(dict)
    for source, year, area, people in counts:
        if area in directory.areas and not country.parent_of(area) and area not in built_in:
            counted[directory.areas[area].parent, year].setdefault(source, {})[area] = people
    notes = []
    for (parent, year), sources in counted.items():
        if parent in directory.areas and directory.areas[parent].level in ("municipality", "ward"):
            notes += _coarser_parts(connection, directory, parent, sources)
        else:
            notes += _vintages(year, sources, directory)
    return list({note.cause or note: note for note in notes}.values())


def _agree(one: float, other: float) -> bool:
    return one > 0 and abs(one - other) <= TOLERANCE * one


def _coarser_parts(
    connection: DuckDBPyConnection, directory: Directory, parent: str, sources: dict[str, People]
) -> list[Note]:
    """A town's few branch offices on one sheet, and its many districts on the others."""
    source, coarse = min(sources.items(), key=lambda each: len(each[1]))
    others = {
        area: people for each in sources.values() if each is not coarse for area, people in each.items()
    }
    is_same = others.keys().isdisjoint(coarse) and _agree(sum(coarse.values()), sum(others.values()))
    if not is_same or len(others) < 3 * len(coarse) or not directory.areas.keys() >= coarse.keys():
        return []
    names = _names(coarse, directory)
    _drop(connection, directory, list(coarse))
    about = {"source": source, "areas": names, "parent": directory.areas[parent].name or parent}
    return [Note("note", say("inputs.subtotals_left_out.divided", **about), area=parent)]


def _vintages(year: int, sources: dict[str, People], directory: Directory) -> list[Note]:
    notes = []
    for (file, ones), (other, others) in (
        combinations(sources.items(), 2) if len(sources) <= MOST_FILES else ()
    ):
        first, second = (
            [area for area in ones if area not in others],
            [area for area in others if area not in ones],
        )
        one, two = sum(ones[area] for area in first), sum(others[area] for area in second)
        # Two files with no area in common may as well be of two regions of one size.
        is_akin = len(first) < len(ones) or abs(one - two) <= ROUNDING * one
        if is_akin and len(first) + len(second) > 2 and _agree(one, two):
            names = {"first": _names(first, directory), "second": _names(second, directory)}
            message = say("inputs.same_people", file=file, other=other, year=year, **names)
            notes.append(Note("warning", message, year=year, cause=file_of(file)))
    return notes


def _names(codes: Iterable[str], directory: Directory) -> list[str]:
    return [directory.areas[code].name or code for code in codes]


def _drop(connection: DuckDBPyConnection, directory: Directory, codes: list[str]) -> None:
    for table in TABLES.values():
        for column in area_columns(table):
            sql.run(connection, "drop", [codes], table=table.name, area=column)
    for code in codes:
        del directory.areas[code]
