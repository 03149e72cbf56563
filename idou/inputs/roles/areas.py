"""Each area's code, from the columns that name it."""

import re
from dataclasses import replace
from functools import reduce

from idou.inputs.formats.cube import Axis, Cube, Label
from idou.inputs.roles.districts import district_paths, located
from idou.inputs.roles.labels import without_unread
from idou.inputs.roles.meanings import CODE_AND_LABEL
from idou.inputs.roles.nesting import RESERVED, nest, with_namesakes_apart
from idou.inputs.roles.traits import is_coded, share
from idou.inputs.spec.country import ALL_AREAS, TOTAL
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES, ENDS
from idou.inputs.spec.reading import Gazetteer, Reading
from idou.inputs.spec.side_file import IGNORE
from idou.inputs.words.labels import read_label
from idou.inputs.words.languages import TOTALS, is_wholly, says
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import TOTAL_AREAS

# PxWeb writes "01 Stockholm county".
_NUMBER_AND_NAME = re.compile(r"((?:[A-Z]{1,3}-?)?\d+[A-Z]?) +(\D.*)")


def with_areas(cube: Cube, known: Knowledge, reading: Reading) -> Cube:
    """With one axis for the areas, or one for each end of a move."""
    ends: dict[Axis, list[Axis]] = {}
    for role in AREA_ROLES:
        if columns := [axis for axis in cube.axes if axis.role == role]:
            columns = [axis for axis in columns if cube.is_down(axis) == cube.is_down(columns[0])]
            whole = reduce(Axis.joined, columns[1:], replace(columns[0]))
            if len(columns) == 1 and role == "area" and not known.office.labels_are_known:
                whole = with_namesakes_apart(whole, cube.replaced(columns, whole))
            cube, ends[whole] = cube.replaced(columns, whole), columns
    if not known.tables and any(_are_built_in(each, known) for columns in ends.values() for each in columns):
        known.country = known.home
    for whole, columns in ends.items():
        keys = (str(whole.role), "area", *(column.name for column in columns))
        said = {old: new for key in keys for old, new in known.terms.labels.get(key, {}).items()}
        codes = _codes(cube, whole, ends, said, known, reading)
        whole.meanings = []
        for label, code in zip(whole.labels, codes, strict=True):
            if code is None or IGNORE in map(said.get, label):
                reading.left_out_areas.append(" ".join(filter(None, label)))
                whole.meanings.append(None)
            else:
                whole.meanings.append({"area": code})
    return without_unread(cube, list(ends), "areas", reading)


def _codes(
    cube: Cube,
    whole: Axis,
    ends: dict[Axis, list[Axis]],
    said: dict[str, str],
    known: Knowledge,
    reading: Reading,
) -> list[str | None]:
    """Each label's code, or None if it is left out."""
    columns, gazetteer, is_flows = ends[whole], reading.gazetteer, len(ends) > 1
    if known.country.key and not known.tables:
        return _codes_in_country(whole, known, gazetteer, is_flows)
    if (known.town and whole.role == "area") or _are_wards(columns, known):
        return district_paths(cube, whole, columns, known, reading)
    if known.tables:
        codes = _own_codes(whole, columns, known, gazetteer)
    else:
        codes = _published_codes(whole, columns, said, known, gazetteer)
        if is_flows:
            codes = [None if code == TOTAL else code for code in codes]
        elif codes == [TOTAL]:
            codes, gazetteer.levels[ALL_AREAS] = [ALL_AREAS], "country"
    if whole is next(iter(ends)) and all(
        each.counts_people and "name" not in each.keys for each in known.tables
    ):
        nest(cube, whole, codes, known, reading)
    return codes


def _codes_in_country(
    whole: Axis, known: Knowledge, gazetteer: Gazetteer, is_flows: bool
) -> list[str | None]:
    country = known.country
    gazetteer.country = country.key
    codes = country.identify(
        [(*whole.codes[n : n + 1], *label) for n, label in enumerate(whole.labels)], gazetteer
    )
    # The total of all its prefectures is the country.
    is_complete = (
        not known.is_published and not is_flows and {*codes, country.top} >= country.built_in().keys()
    )
    return [country.top if is_complete and code == TOTAL else code for code in codes]


def _are_built_in(column: Axis, known: Knowledge) -> bool:
    return len(column.labels) > 2 and not is_coded(column) and share(column, known.home.code_of_name) > 0.5


def _are_wards(columns: list[Axis], known: Knowledge) -> bool:
    """Of the town that the side file names."""
    return "area" in known.side.constants and columns[0].role == "area" and columns[0].is_headings


def _own_codes(whole: Axis, columns: list[Axis], known: Knowledge, gazetteer: Gazetteer) -> list[str | None]:
    """The user's own labels stay as they are written, for the list of areas to judge."""
    if not all(column.part for column in columns):
        labels = [label[0] for label in _smallest(whole, columns, known)]
    elif len(columns) == 1:
        labels = whole.texts
    else:
        parts = [str(column.part) for column in columns]
        labels = [located(dict(zip(parts, label, strict=True)), known, gazetteer) for label in whole.labels]
    if known.tables[0].name == "areas":
        return list(labels)
    # An end of a move that the side file names is a publisher's, who leaves it blank where it was not stated.
    blank = "unknown" if whole.role in ENDS and whole.role in known.side.columns.values() else ""
    codes = (TOTAL if plain(label) in TOTAL_AREAS else label or blank for label in labels)
    return [None if says("listed_again", code) else code for code in codes]


def _published_codes(
    whole: Axis, columns: list[Axis], said: dict[str, str], known: Knowledge, gazetteer: Gazetteer
) -> list[str | None]:
    places = [(*whole.codes[n : n + 1], *label) for n, label in enumerate(_smallest(whole, columns, known))]
    splits = [CODE_AND_LABEL.fullmatch(last) or _NUMBER_AND_NAME.fullmatch(last) for *_, last in places]
    are_joined = 2 * sum(map(bool, splits)) > len(places)
    codes = []
    for place, split in zip(places, splits, strict=True):
        code, name = place[0] or place[-1], place[-1] or place[0]
        if split and (split[1] == code or (are_joined and code == name)):
            code, name = split[1], split[2]
        if code == name:
            code = name = _without_sex(name)
        area = _area(said.get(place[-1], said.get(code, code)), name, known)
        if area and area not in RESERVED and name != area:
            gazetteer.names[area] = name
        codes.append(area)
    return codes


def _without_sex(name: str) -> str:
    """With a sheet for each sex, "Total males Australia" and "Total persons Australia" are one area."""
    words = name.split()
    is_so = (
        len(words) > 2
        and plain(words[0]) in TOTALS
        and read_label(words[1]) in ({}, {"sex": "male"}, {"sex": "female"})
    )
    return " ".join(words[2:]) if is_so and plain(words[1]) != "of" else name


def _area(code: str, name: str, known: Knowledge) -> str | None:
    office, texts = known.office, (code, name)
    if (
        code == IGNORE
        or says("listed_again", name)
        or any(re.search(office.aggregates, plain(t)) for t in texts)
    ):
        return None
    if not code or any(is_wholly("nowhere", t) or re.search(office.nowhere, plain(t)) for t in texts):
        return "unknown"
    return TOTAL if code == name and plain(name) in TOTALS | TOTAL_AREAS else code


def _smallest(whole: Axis, columns: list[Axis], known: Knowledge) -> list[Label]:
    """Of several columns of places, the codes and the names of the smallest."""
    if len(columns) == 1:
        return whole.labels
    cells = [[label[place] for label in whole.labels] for place in range(len(columns))]
    by_name = {plain(axis.name): each for axis, each in zip(columns, cells, strict=True)}
    own = [(axis, each) for axis, each in zip(columns, cells, strict=True) if axis.part != "description"]
    coded = [each for axis, each in own if is_coded(axis)]
    worded = sorted((each for axis, each in own if not is_coded(axis)), key=lambda each: -len(set(each)))
    digits = known.terms.code_digits
    if digits and set(digits) <= set(by_name):
        parts = [[cell.zfill(width) for cell in by_name[name]] for name, width in digits.items()]
        coded = [list(map("".join, zip(*parts, strict=True)))]

    def tells_apart(each: list[str]) -> bool:
        filled = list(filter(None, each))
        return len(set(filled)) == len(filled) and 2 * len(filled) > len(each)

    codes = next(filter(tells_apart, coded), None)
    if codes is None and coded and not (worded and tells_apart(worded[0])):
        codes = max(coded, key=lambda each: len(set(each)))
        if not worded or len(set(codes)) < len(set(worded[0])):
            codes = list(map("-".join, zip(*coded, strict=True)))
    if codes is None and not tells_apart(worded[0]):
        worded = [[", ".join(filter(None, names)) for names in zip(*worded, strict=True)]]
    labels = zip(*filter(None, [codes, *worded[:1]]), strict=True)
    # A row of a larger area has only that area's name.
    return [
        label if any(label) else (next(filter(None, reversed(row)), ""),)
        for label, row in zip(labels, whole.labels, strict=True)
    ]
