"""The areas of a table that contain others. Each becomes their parent, and is never added to them."""

import re
from collections import defaultdict
from dataclasses import replace

import numpy as np

from idou.inputs import sums
from idou.inputs.formats.cube import Axis, Cube, repeats
from idou.inputs.spec.country import TOTAL
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import Survey
from idou.inputs.spec.reading import Gazetteer, Reading
from idou.inputs.words.languages import is_wholly, says
from idou.inputs.words.text import plain
from idou.messages import say

MOST_ROWS_OF_A_LIST = 100_000
# What a label may be that is no place.
RESERVED = (None, TOTAL, "unknown", "abroad")


def nest(cube: Cube, axis: Axis, codes: list[str | None], known: Knowledge, reading: Reading) -> None:
    """By their codes, their marks and then their sums. The rest lie in the country, if that is listed."""
    gazetteer, terms = reading.gazetteer, known.terms
    places = {
        code: number for number, code in reversed(list(enumerate(codes))) if code and code not in RESERVED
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
        gazetteer.levels |= _levels(listed, terms)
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


def with_namesakes_apart(axis: Axis, cube: Cube) -> Axis:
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


def _levels(codes: list[str], terms: Survey) -> dict[str, str]:
    """The first whose pattern fits."""
    patterns = list(reversed(terms.levels.items()))
    return {code: level for code in codes for level, pattern in patterns if re.fullmatch(pattern, code)}


def _is_whole(code: str, known: Knowledge, gazetteer: Gazetteer) -> bool:
    pattern = f"{known.office.whole_country}|{known.terms.whole_country}"
    texts = (code, gazetteer.names.get(code, code))
    return any(is_wholly("whole_country", text) or re.fullmatch(pattern, plain(text)) for text in texts)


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
