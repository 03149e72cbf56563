"""Each area's code. An area that is the sum of others becomes their parent, and is never added to them."""

import re
from collections import defaultdict
from dataclasses import replace
from functools import reduce

import numpy as np

from idou.inputs import sums
from idou.inputs.formats.cube import Axis, Cube, Label
from idou.inputs.roles.columns import repeats
from idou.inputs.roles.districts import district_paths, located
from idou.inputs.roles.labels import without_unread
from idou.inputs.roles.meanings import CODE_AND_LABEL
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
from idou.messages import say

# PxWeb writes "01 Stockholm county".
_NUMBER_AND_NAME = re.compile(r"((?:[A-Z]{1,3}-?)?\d+[A-Z]?) +(\D.*)")
MOST_ROWS_OF_A_LIST = 100_000
_RESERVED = (None, TOTAL, "unknown", "abroad")


def with_areas(cube: Cube, known: Knowledge, reading: Reading) -> Cube:
    """With one axis for the areas, or one for each end of a move."""
    ends: dict[Axis, list[Axis]] = {}
    for role in AREA_ROLES:
        if columns := [axis for axis in cube.axes if axis.role == role]:
            columns = [axis for axis in columns if cube.is_down(axis) == cube.is_down(columns[0])]
            whole = reduce(Axis.joined, columns[1:], replace(columns[0]))
            if len(columns) == 1 and role == "area" and not known.office.labels_are_known:
                whole = _with_namesakes_apart(whole, cube.replaced(columns, whole))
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
        _nest(cube, whole, codes, known, reading)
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


def _with_namesakes_apart(axis: Axis, cube: Cube) -> Axis:
    """In a list nested by its sums, two places of one name are told apart by the areas around them."""
    if not cube.is_down(axis) or axis.codes or len(axis.indices) > MOST_ROWS_OF_A_LIST:
        return axis
    starts = np.flatnonzero(np.diff(axis.indices.astype(np.int64), prepend=-1))
    times = np.bincount(axis.indices[starts])
    if times.max(initial=0) < 2 or 2 * (times > 1).sum() > len(times) or not repeats(cube.down):
        return axis
    names = [axis.labels[label][-1] for label in axis.indices[starts]]
    runs = np.searchsorted(starts, np.arange(len(axis.indices)), side="right") - 1
    apart = replace(axis, labels=[(name,) for name in names], indices=runs.astype(np.int32))
    parents = sums.parents_by_sums(sums.witnesses(cube.replaced([axis], apart), apart))
    for run in (run for run in parents if times[axis.indices[starts[run]]] > 1):
        apart.labels[run] = (f"{names[run]}, {names[parents[run]]}",)
    return apart if len(set(apart.labels)) == len(names) else axis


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
        if area and area not in _RESERVED and name != area:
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


def _nest(cube: Cube, axis: Axis, codes: list[str | None], known: Knowledge, reading: Reading) -> None:
    """By their codes, then by their sums, and what is left lies in the country if that is listed."""
    gazetteer, terms = reading.gazetteer, known.terms
    places = {
        code: number for number, code in reversed(list(enumerate(codes))) if code and code not in _RESERVED
    }
    listed = sorted(places, key=places.__getitem__)
    if known.tables and (len(listed) < 3 or known.tables[0].name == "flows"):
        return
    witnesses = sums.witnesses(cube, axis)
    values = {code: witnesses[places[code]] for code in listed}
    parents = {} if known.tables else _parents_by_codes(listed, known, gazetteer)
    parents |= {part: whole for part, whole in axis.parents.items() if {part, whole} <= set(listed)}
    marked = _parents_by_marks([code for code in listed if code not in parents], values, gazetteer)
    parents |= marked
    roots = [code for code in listed if code not in parents]
    of_roots = witnesses[[places[code] for code in roots]]
    by_sums = sums.parents_by_sums(of_roots)
    coarser = [roots[label] for label in sums.coarser_divisions(of_roots, by_sums)]
    parents |= {roots[part]: roots[whole] for part, whole in by_sums.items()}
    tops = [code for code in listed if code not in parents]
    if wholes := [code for code in tops if not known.tables and _is_whole(code, known, gazetteer)]:
        parents |= {code: wholes[0] for code in tops if code != wholes[0]}
    if not known.tables:
        for code in listed:
            if fitting := [level for level, pattern in terms.levels.items() if re.fullmatch(pattern, code)]:
                gazetteer.levels[code] = fitting[0]
        totals = witnesses[[number for number, code in enumerate(codes) if code == TOTAL], 0]
        sizes = {code: float(np.nan_to_num(values[code][0])) for code in listed if code not in coarser}
        _check_totals(cube, sizes, parents, float(np.nan_to_num(totals).max(initial=0)), reading)
    said = terms.labels.get("area", {}) if known.tables else {}
    gazetteer.parents |= {said.get(code, code): said.get(parent, parent) for code, parent in parents.items()}
    gazetteer.partly_listed += sums.partly_listed(marked if known.tables else parents, values)
    gazetteer.coarser += [said.get(code, code) for code in coarser]
    if larger := set(parents.values()):
        names = [gazetteer.names.get(code, code) for code in listed if code in larger]
        reading.details.append(say("inputs.areas_nested", areas=names))


def _parents_by_marks(
    codes: list[str], values: dict[str, sums.Values], gazetteer: Gazetteer
) -> dict[str, str]:
    """..Tallinn lies in the county above it. Where most are marked, the sums say more."""
    names = [gazetteer.names.get(code, code) for code in codes]
    is_part = [says("part_of_the_above", name) for name in names]
    if not any(is_part) or 2 * sum(is_part) > len(codes):
        return {}
    found = sums.parents_by_marks(np.array([values[code] for code in codes]), is_part)
    return {codes[part]: codes[whole] for part, whole in found.items()}


def _parents_by_codes(codes: list[str], known: Knowledge, gazetteer: Gazetteer) -> dict[str, str]:
    if not known.terms.parents:
        return _parents_by_prefix(codes)
    listed = set(codes)
    return {code: parent for code in codes if (parent := _listed_parent(code, listed, known, gazetteer))}


def _check_totals(
    cube: Cube, sizes: dict[str, float], parents: dict[str, str], total: float, reading: Reading
) -> None:
    """An extract has less than its total. More than that has some people twice."""
    parts: defaultdict[str | None, list[float]] = defaultdict(list)
    for code, size in sizes.items():
        parts[parents.get(code)].append(size)
    for parent, own in parts.items():
        whole = total if parent is None else sizes.get(parent, 0)
        if whole > 0 and sum(own) > 1.01 * whole + len(own):
            message = say(
                "inputs.total_among_areas.unfound", source=cube.source, summed=sum(own), total=whole
            )
            return reading.warn(cube.source, message)
    return None


def _is_whole(code: str, known: Knowledge, gazetteer: Gazetteer) -> bool:
    pattern = f"{known.office.whole_country}|{known.terms.whole_country}"
    texts = (code, gazetteer.names.get(code, code))
    return any(is_wholly("whole_country", text) or re.fullmatch(pattern, plain(text)) for text in texts)


def _listed_parent(code: str, listed: set[str], known: Knowledge, gazetteer: Gazetteer) -> str | None:
    """Steps to areas that this file lacks are noted too, as another file may have them."""
    for pattern, template in known.terms.parents.items():
        if match := re.fullmatch(pattern, code):
            parent = gazetteer.parents[code] = match.expand(template)
            return parent if parent in listed else _listed_parent(parent, listed, known, gazetteer)
    return None


def _parents_by_prefix(codes: list[str]) -> dict[str, str]:
    """0114 lies in 01. Only codes with leading zeros are built like that: 1, 10 and 100 are a mere count."""
    numbers = {code for code in codes if code.isdigit()}
    if not any(code.startswith("0") and code.strip("0") for code in numbers):
        return {}
    prefixes = ((code, code[:length]) for code in numbers for length in range(2, len(code)))
    return {code: prefix for code, prefix in prefixes if prefix in numbers and prefix.strip("0")}
