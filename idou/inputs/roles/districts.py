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
    return code or name or region or region_code


def district_paths(
    cube: Cube, axis: Axis, columns: list[Axis], known: Knowledge, reading: Reading
) -> list[str | None]:
    paths = _paths(axis, columns, cube.constants.pop("area", ""), known, reading.gazetteer)
    values = sums.witnesses(cube, axis)
    paths = _with_own_rows(paths, known)
    groups = defaultdict(list)
    for number, path in enumerate(paths):
        if (
            len(path) > 1
            and not says("listed_again", path[-1])
            and (cube.is_down(axis) or _may_be_district(path[-1], known))
        ):
            groups[path[:-1]].append(number)
    placed: dict[int, Path | str] = {n: path for n, path in enumerate(paths) if len(path) == 1}
    for numbers in groups.values():
        found = _nested([paths[number] for number in numbers], values[numbers], known)
        placed |= {numbers[place]: path for place, path in found.items()}
    written: list[str | None] = [
        None
        if (path := placed.get(number)) is None
        else path
        if isinstance(path, str)
        else IN_TOWN.join(path)
        for number in range(len(paths))
    ]
    if larger := [
        path[-2].partition(CODED)[0]
        for path in placed.values()
        if len(path) > 2 and not isinstance(path, str)
    ]:
        reading.details.append(say("inputs.areas_nested", areas=list(dict.fromkeys(larger))))
    return [
        TOTAL if text is not None and plain(text) in ("", *TOTAL_AREAS) and any(label) else text
        for text, label in zip(written, axis.labels, strict=True)
    ]


def _may_be_district(header: str, known: Knowledge) -> bool:
    return read_label(header) in (None, {}) and not re.fullmatch(known.town_words.beside, plain(header))


def _paths(axis: Axis, columns: list[Axis], given: str, known: Knowledge, gazetteer: Gazetteer) -> list[Path]:
    words, town = known.town_words, given or (known.town or Town()).name
    named = (
        AREA_COLUMNS.get(plain(column.called), "district").replace("name", "name of area")
        for column in columns
    )
    parts = [
        column.part or ("district" if part == "fallback" else part)
        for column, part in zip(columns, named, strict=True)
    ]
    rows = [list(zip(parts, label, strict=True)) for label in axis.labels]
    towns = [located(dict(row), known, gazetteer) for row in rows]
    said = {
        old: new
        for key in ("area", *(c.name for c in columns))
        for old, new in known.terms.labels.get(key, {}).items()
    }
    within = [
        [said.get(cell, cell).strip("*＊ ") for part, cell in row if part == "district"] for row in rows
    ]
    # Beside the whole city, or in a city that is named, names that end in 区 are its wards.
    wholes = [name for name in dict.fromkeys(towns) if re.fullmatch(words.whole, plain(name))]
    are_wards = all(re.fullmatch(words.ward, plain(name)) for name in set(towns) - set(wholes))
    are_wards = are_wards and bool(
        wholes or known.terms.within or (town and town not in towns and not re.fullmatch(words.ward, town))
    )
    if are_wards:
        town = town or next(
            (name for name in wholes if plain(name) not in TOTAL_AREAS and not known.terms.within), ""
        )
        within = [[] if name in wholes else [name, *inner] for name, inner in zip(towns, within, strict=True)]
        towns = [town] * len(towns)
    paths = []
    for name, inner, row in zip(towns, within, rows, strict=True):
        own = {name, town, None if are_wards else dict(row).get("name of area")}
        inner = [
            cell
            for cell in dict.fromkeys(inner)
            if cell and cell not in own and not _is_town(cell, town, known)
        ]
        paths.append(
            (
                name or town,
                *(
                    "".join(cell.split())
                    if (not cell.isascii() and "　" in cell) or cell.count(" ") > 1
                    else cell
                    for cell in inner
                ),
            )
        )
    codes = [dict(row).get("district_code", "") for row in rows]
    return [
        (*path[:-1], path[-1] + CODED + code) if code and path[1:] else path
        for path, code in zip(paths, codes, strict=True)
    ]


def _name(path: Path) -> str:
    return plain(path[-1].partition(CODED)[0])


def _is_town(name: str, town: str, known: Knowledge) -> bool:
    return bool(town) and name.endswith(town) and known.home.short_name(name) == known.home.short_name(town)


def _with_own_rows(paths: list[Path], known: Knowledge) -> list[Path]:
    """Where there are several larger areas, each one's total is its own row. So is the one row of one with no total."""
    outer = Counter(path[:-1] for path in paths if len(path) > 1)
    totalled = {path[:-1] for path in paths if len(path) > 1 and _name(path) in TOTAL_AREAS}
    if len(outer) < 2 or not totalled:
        return paths
    return [
        path[:-1]
        if len(path) > 1
        and (_name(path) in TOTAL_AREAS or (outer[path[:-1]] == 1 and path[:-1] not in paths))
        else path
        for path in paths
    ]


def _nested(paths: list[Path], values: sums.Values, known: Knowledge) -> dict[int, Path | str]:
    """The areas that lie in one other. A sum with a name of its own is an area, and one with none is left out."""
    words, names = known.town_words, list(map(_name, paths))
    called = [
        place
        for place, name in enumerate(names)
        if re.fullmatch(f"{words.whole}|{words.subtotal}", name)
        or (re.fullmatch(words.perhaps_a_sum, name) and sums.is_near_a_sum(values, place))
    ]
    places = [place for place in range(len(paths)) if place not in called]
    parents = {places[part]: places[whole] for part, whole in sums.parents_by_sums(values[places]).items()}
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

    found: dict[int, Path | str] = {place: path_of(place) for place in places}
    for place in totals:
        if len(paths[place]) == 2:
            found[place] = TOTAL
        else:
            found.pop(place, None)
    return found
