"""An area may be divided in two ways: on old and new boundaries, or by branch office and by district.

Both sets of parts hold the same people, and so must not be added up.
"""

from collections import defaultdict
from itertools import combinations

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Note
from idou.inputs.queries import Queries
from idou.inputs.settle.directory import Directory
from idou.inputs.settle.restate import area_columns
from idou.inputs.spec.side_file import file_of
from idou.inputs.spec.tables import TABLES
from idou.messages import say

sql = Queries(__file__)
# Two counts of the same people, as a census and an estimate are, differ by less.
TOLERANCE = 0.03
# Each area's people in one year.
People = dict[str, float]


def without_redrawn(connection: DuckDBPyConnection, directory: Directory, changed: set[str]) -> list[Note]:
    """Redrawn wards cannot be restated. Once the new ones are counted, the old ones become their city."""
    country, notes = directory.country, []
    cities: defaultdict[str, list[str]] = defaultdict(list)
    for ward, (city, _) in country.redrawn().items():
        cities[city] += [ward] * (ward in directory.areas and ward not in changed | directory.listed)
    for city, old in cities.items():
        renumbered = {code for pair in country.new_codes().items() for code in (pair[0], pair[1][0])}
        wards = {code for code, area in directory.areas.items() if area.parent == city}
        if old and wards - set(old) - renumbered - changed:
            # With the ward that only changed its code, they were the whole city.
            whole = [
                *(ward for ward, (of, _) in country.redrawn().items() if of == city),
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


def divided_twice(connection: DuckDBPyConnection, directory: Directory) -> list[Note]:
    """Where the areas of one parent come from several sheets, and those of each add up to the same."""
    if directory.listed or sql.run(connection, "sources") <= [(1,)]:
        return []
    counted: defaultdict[tuple[str | None, int], defaultdict[str, People]] = defaultdict(
        lambda: defaultdict(dict)
    )
    for source, year, area, people in sql.run(connection, "people"):
        if (
            area in directory.areas
            and not directory.country.parent_of(area)
            and area not in directory.country.built_in()
        ):
            counted[directory.areas[area].parent, year][source][area] = people
    notes = []
    for (parent, year), sources in counted.items():
        is_town = parent and directory.areas[parent].level in ("municipality", "ward")
        notes += (
            _coarser_parts(connection, directory, str(parent), sources)
            if is_town
            else _vintages(year, sources, directory)
        )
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
    names = [directory.areas[code].name or code for code in coarse]
    _drop(connection, directory, list(coarse))
    about = {"source": source, "areas": names, "parent": directory.areas[parent].name or parent}
    return [Note("note", say("inputs.subtotals_left_out.divided", **about), area=parent)]


def _vintages(year: int, sources: dict[str, People], directory: Directory) -> list[Note]:
    notes = []
    for (file, ones), (other, others) in combinations(sources.items(), 2) if len(sources) < 50 else ():
        first, second = (
            {area: n for area, n in a.items() if area not in b} for a, b in ((ones, others), (others, ones))
        )
        # Two files with no area in common may as well be of two regions of one size.
        is_akin = len(first) < len(ones) or abs(sum(first.values()) - sum(second.values())) <= 0.001 * sum(
            first.values()
        )
        if is_akin and len(first) + len(second) > 2 and _agree(sum(first.values()), sum(second.values())):
            first_names, second_names = (
                [directory.areas[code].name or code for code in each] for each in (first, second)
            )
            about = {"first": first_names, "second": second_names, "file": file, "other": other, "year": year}
            notes.append(Note("warning", say("inputs.same_people", **about), year=year, cause=file_of(file)))
    return notes


def _drop(connection: DuckDBPyConnection, directory: Directory, codes: list[str]) -> None:
    for table in TABLES.values():
        for column in area_columns(table):
            sql.run(connection, "drop", [codes], table=table.name, area=column)
    for code in codes:
        del directory.areas[code]
