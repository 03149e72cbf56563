"""The areas of a town's sheet, each written as `town›ward›district` for `settle/districts.py`."""

import re
from collections import Counter, defaultdict

import numpy as np

from idou.inputs import sums
from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.spec.country import TOTAL
from idou.inputs.spec.knowledge import Knowledge, Town
from idou.inputs.spec.reading import CODED, IN_TOWN, Gazetteer, Reading
from idou.inputs.words.labels import read_label
from idou.inputs.words.languages import says
from idou.inputs.words.numerals import is_dash
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import AREA_COLUMNS, TOTAL_AREAS, WHOLE_AREAS
from idou.messages import say

# The town, which may be blank, and then the areas within it from the largest down.
Path = tuple[str, ...]
_OFFICIAL = ("area", "code", "name of area", "prefecture_code", "prefecture")


def located(cells: dict[str, str], known: Knowledge, gazetteer: Gazetteer) -> str:
    """An area's code, name and region as one label."""
    area, code, name, region_code, region = (
        "" if is_dash(cell := cells.get(part, "")) else cell for part in _OFFICIAL
    )
    code = area or code
    if (plain(name) in TOTAL_AREAS and not code) or (code and plain(name) in WHOLE_AREAS and known.town):
        name = ""
    if found := known.home.locate(code, name, region_code, region):
        gazetteer.country, code, region = known.home.key, found[0], found[1] or region
    if code and name:
        gazetteer.names.setdefault(code, name)
    return code or name or region or region_code or cells.get("description", "")


def district_paths(
    cube: Cube, axis: Axis, columns: list[Axis], known: Knowledge, reading: Reading
) -> list[str | None]:
    """None for a label that is left out."""
    paths = _with_own_rows(_paths(axis, columns, cube.constants.pop("area", ""), known, reading.gazetteer))
    values = sums.witnesses(cube, axis)
    groups = defaultdict(list)
    for number, path in enumerate(paths):
        is_area = cube.is_down(axis) or _may_be_district(path[-1], known)
        if len(path) > 1 and is_area and not says("listed_again", path[-1]):
            groups[path[:-1]].append(number)
    placed: dict[int, Path] = {number: path for number, path in enumerate(paths) if len(path) == 1}
    for numbers in groups.values():
        found = _nested([paths[number] for number in numbers], values[numbers], known)
        placed |= {numbers[place]: path for place, path in found.items()}
    if larger := [path[-2].partition(CODED)[0] for path in placed.values() if len(path) > 2]:
        reading.details.append(say("inputs.areas_nested", areas=list(dict.fromkeys(larger))))
    written: list[str | None] = [None] * len(paths)
    for number, path in placed.items():
        text = IN_TOWN.join(path)
        written[number] = TOTAL if plain(text) in ("", *TOTAL_AREAS) and any(axis.labels[number]) else text
    return written


def _may_be_district(header: str, known: Knowledge) -> bool:
    return read_label(header) in (None, {}) and not re.fullmatch(known.town_words.beside, plain(header))


def _paths(axis: Axis, columns: list[Axis], given: str, known: Knowledge, gazetteer: Gazetteer) -> list[Path]:
    town = given or (known.town or Town()).name
    parts = list(map(_part, columns))
    rows = [list(zip(parts, label, strict=True)) for label in axis.labels]
    towns = [located(dict(row), known, gazetteer) for row in rows]
    keys = ("area", *(column.name for column in columns))
    said = {old: new for key in keys for old, new in known.terms.labels.get(key, {}).items()}
    within = [
        [said.get(cell, cell).strip("*＊ ") for part, cell in row if part == "district"] for row in rows
    ]
    wholes = [name for name in dict.fromkeys(towns) if re.fullmatch(known.town_words.whole, plain(name))]
    if are_wards := _are_wards(towns, wholes, town, known):
        cities = (name for name in wholes if plain(name) not in TOTAL_AREAS and not known.terms.within)
        town = town or next(cities, "")
        within = [[] if name in wholes else [name, *inner] for name, inner in zip(towns, within, strict=True)]
        towns = [town] * len(towns)
    paths = []
    for name, inner, cells in zip(towns, within, map(dict, rows), strict=True):
        own = {"", name, town, None if are_wards else cells.get("name of area")}
        names = [_closed_up(n) for n in dict.fromkeys(inner) if n not in own and not _is_town(n, town, known)]
        if names and (code := cells.get("district_code")):
            names[-1] += CODED + code
        paths.append((name or town, *names))
    return paths


def _part(column: Axis) -> str:
    named = AREA_COLUMNS.get(plain(column.called), "district")
    return column.part or {"name": "name of area", "fallback": "district"}.get(named, named)


def _are_wards(names: list[str], wholes: list[str], town: str, known: Knowledge) -> bool:
    """Beside the whole city, or in a city that is named, names that end in 区 are its wards."""
    ward = known.town_words.ward
    is_in_city = wholes or known.terms.within or (town and town not in names and not re.fullmatch(ward, town))
    return bool(is_in_city) and all(re.fullmatch(ward, plain(name)) for name in set(names) - set(wholes))


def _closed_up(name: str) -> str:
    """Without the spaces that spread a name across its cell."""
    return "".join(name.split()) if "　" in name or name.count(" ") > 1 else name


def _name(path: Path) -> str:
    return plain(path[-1].partition(CODED)[0])


def _is_town(name: str, town: str, known: Knowledge) -> bool:
    return bool(town) and name.endswith(town) and known.home.short_name(name) == known.home.short_name(town)


def _with_own_rows(paths: list[Path]) -> list[Path]:
    """Of several larger areas, each one's total is its own row. So is the only row of one with no total."""
    outer = Counter(path[:-1] for path in paths if len(path) > 1)
    if len(outer) < 2 or not any(len(path) > 1 and _name(path) in TOTAL_AREAS for path in paths):
        return paths
    listed = set(paths)

    def is_own_row(path: Path) -> bool:
        return _name(path) in TOTAL_AREAS or (outer[path[:-1]] == 1 and path[:-1] not in listed)

    return [path[:-1] if len(path) > 1 and is_own_row(path) else path for path in paths]


def _nested(paths: list[Path], values: sums.Values, known: Knowledge) -> dict[int, Path]:
    """The areas that lie in one other. A sum with a name is an area, and one with none is left out."""
    words, names = known.town_words, list(map(_name, paths))
    called = [
        place
        for place, name in enumerate(names)
        if re.fullmatch(f"{words.whole}|{words.subtotal}", name)
        or (re.fullmatch(words.perhaps_a_sum, name) and sums.is_near_a_sum(values, place))
    ]
    # A branch office is a part of the ward above it, whose other parts are not listed.
    marked = sums.parents_by_marks(values, [says("part_of_the_above", name) for name in names])
    places = [place for place in range(len(paths)) if place not in called and place not in marked]
    parents = {places[part]: places[whole] for part, whole in sums.parents_by_sums(values[places]).items()}
    parents |= _with_hidden_parts([place for place in places if place not in parents], names, values, known)
    tops = [place for place in places if place not in parents]
    sizes = np.nan_to_num(values[:, 0])
    largest = max(tops, key=sizes.__getitem__, default=0)
    others = sum(sizes[place] for place in tops if place != largest)
    # A town's own row may have a few people who are in none of its districts.
    is_town = known.is_place(names[largest]) and len(tops) > 5 and others <= sizes[largest] <= 1.05 * others
    totals = [largest] if is_town or (not others and largest in parents.values()) else []
    wholes = [place for place in called if re.fullmatch(words.whole, names[place])]
    # Of several sums, only one with the town's name or none is that of all the districts.
    totals += wholes if len(wholes) == 1 else [place for place in wholes if read_label(names[place]) == {}]

    def path_of(place: int) -> Path:
        parent = parents.get(place)
        return paths[place] if parent is None or parent in totals else (*path_of(parent), paths[place][-1])

    found = {place: path_of(place) for place in places}
    for place in totals:
        if len(paths[place]) == 2:
            found[place] = (TOTAL,)
        else:
            found.pop(place, None)
    return found


def _with_hidden_parts(
    places: list[int], names: list[str], values: sums.Values, known: Knowledge
) -> dict[int, int]:
    """A ward is more than the sum of its districts where some of those are hidden."""
    if not np.isnan(values[places, 0]).any():
        return {}
    is_part = [not re.fullmatch(known.town_words.ward, names[place]) for place in places]
    return {
        places[part]: places[ward] for part, ward in sums.parents_by_marks(values[places], is_part).items()
    }
