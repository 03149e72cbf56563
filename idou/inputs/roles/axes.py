"""Which axis has the areas, the times, the ages: by its labels, and by its name where they do not show it."""

import re
from dataclasses import replace
from functools import reduce
from itertools import pairwise

import numpy as np

from idou.inputs.formats.cube import Axis, Cube, Label
from idou.inputs.roles.meanings import CODE_AND_LABEL
from idou.inputs.roles.places import find_places
from idou.inputs.roles.traits import SAMPLE, is_age, is_coded, is_date, is_named, is_unknown, share
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES, ENDS, Role
from idou.inputs.spec.reading import Reading
from idou.inputs.words import ages
from idou.inputs.words.dates import carried_down, read_date, years_in
from idou.inputs.words.labels import read_label, untranslated
from idou.inputs.words.languages import pattern, says
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import AREA_COLUMNS

# What labels cannot show: whose age it is, or which end of a move.
_BY_NAME_ALONE = ("ignored", "multiplier", "summed", "origin", "destination", "others")
# As in "5 years To West", where a download joins two variables in one header.
_DESTINATION = re.compile(r" (?=To )")


def with_roles(cube: Cube, known: Knowledge, reading: Reading) -> Cube:
    cube = replace(cube, across=[part for axis in cube.across for part in _variables(axis)])
    cube = _without_captions(cube, known)
    if not known.tables:
        cube = _with_aliases(cube, known)
    cube.down = [_with_role(axis, known, is_down=True) for axis in cube.down]
    cube.across = [_with_role(axis, known, is_down=False) for axis in cube.across]
    cube = _with_provisional_years(_at_fiscal_ends(cube, known))
    cube.down, cube.across = ([a for a in axes if a.role != "ignored"] for axes in (cube.down, cube.across))
    if not known.tables:
        cube.down, cube.across = _paired(cube.down, known), _paired(cube.across, known, is_down=False)
    find_places(cube, known, reading)
    return cube if known.tables else _without_descriptions(cube)


def _variables(axis: Axis) -> list[Axis]:
    parts = [_DESTINATION.split(cell, maxsplit=1) for cell in axis.texts]
    if not all(len(each) == 2 for each in parts):
        return [axis]
    return [Axis.of_labels(axis.name, [(each[n],) for each in parts]).take(axis.indices) for n in (0, 1)]


def _without_captions(cube: Cube, known: Knowledge) -> Cube:
    """A row of the header may name the row under it, or be one heading that is spread over the page."""
    for axis, below in pairwise(cube.across):
        texts = list(filter(None, axis.texts))
        whole = re.sub(r"\(-.*", "", plain("".join(texts)))
        if len(texts) > 1 and None in map(read_label, texts) and set(read_label(whole) or ()) == {"measure"}:
            cube = replace(cube.replaced([axis], None), captions=[*cube.captions, whole])
        elif len(texts) == 1 and not read_label(texts[0]) and not is_named(axis) and not below.meanings:
            names = texts[0].split(" x ")
            role = all(map(known.office.role_of, names)) and not known.is_place(texts[0])
            below.alias = below.alias or (names[0] if role and "" not in axis.texts else "")
            if role or (read_label(texts[0]) is None and years_in(texts[0])):
                cube = replace(cube.replaced([axis], None), title=f"{cube.title}\n{texts[0]}".strip())
    return cube


def _with_aliases(cube: Cube, known: Knowledge) -> Cube:
    renamed = {plain(old): new for old, new in known.terms.columns.items()}
    return replace(cube, down=[replace(a, alias=renamed.get(plain(a.name), a.alias)) for a in cube.down])


def _with_role(axis: Axis, known: Knowledge, is_down: bool) -> Axis:
    if axis.meanings:
        return axis
    if axis.column or axis.part or (known.tables and axis.role):
        return _with_eras(axis) if axis.column == "year" else axis
    for end in ENDS if not known.tables else ():
        if share(axis, pattern(f"{end}_label").search) > 0.8 and share(axis, read_label) <= 0.5:
            return replace(axis, role=end, labels=[(pattern(f"{end}_label").sub("", t),) for t in axis.texts])
    by_name = known.office.roles_of(axis.called)
    named: Role | None = next((role for role in by_name if role != "value"), None)
    if set(ENDS) <= set(by_name):
        # A matrix's corner names the end down the side first.
        ends = known.office.roles_of(re.split(r"[\\/]", plain(axis.called))[0])
        named = ends[0] if len(set(ends) & set(ENDS)) == 1 and ends[0] in ENDS else "area"
    elif named is None and plain(axis.called) in AREA_COLUMNS:
        named = "area"
    is_own_column = known.tables and is_down and is_named(axis) and not axis.name.startswith("#")
    if is_own_column and named not in ("age", "sex", "time"):
        # Any other column of the user's own is a remark, unless its labels show otherwise.
        named = None
    if axis.role == "summed" and named in (None, "others"):
        return axis
    if named in _BY_NAME_ALONE or (named == "area" and is_coded(axis)):
        return replace(axis, role=named)
    if says("months", axis.called) and share(axis, str.isdecimal) > 0.5:
        return replace(axis, role="time", labels=[(f"{t}月" if t.isdecimal() else t,) for t in axis.texts])
    axis = _with_eras(axis)
    return replace(axis, role=_role_by_labels(axis, known, is_down) or named or axis.role)


def _with_eras(axis: Axis) -> Axis:
    """An era or a year that is written once holds for the dates after it."""
    if len(axis.labels) > SAMPLE or not any("年" in text or not text.isascii() for text in axis.texts):
        return axis
    texts = axis.texts
    if all("year" in (read_label(text) or {}) for text in texts) or not any(map(read_date, texts)):
        return axis
    dated = carried_down([texts[index] for index in axis.indices])
    fresh = Axis.of_labels(axis.name, [(text,) for text in dated])
    return (
        replace(axis, labels=fresh.labels, indices=fresh.indices, codes=[]) if fresh.texts != texts else axis
    )


def _role_by_labels(axis: Axis, known: Knowledge, is_down: bool) -> Role | None:
    if says("codes", axis.called) and is_coded(axis):
        return None
    if share(axis, is_date) >= (0.6 if is_down else 1):
        return "time"
    if _has_ages(axis, known, is_down):
        return "age"
    if share(axis, lambda text: set(read_label(text) or ()) == {"sex"}) >= 0.5 and len(axis.labels) < 5:
        return "sex"
    if known.tables and is_down and not axis.is_headings:
        return None
    return "area" if share(axis, lambda text: known.home.is_area_label(untranslated(text))) > 0.5 else None


def _has_ages(axis: Axis, known: Knowledge, is_down: bool) -> bool:
    """In words that are known, as bare numbers that run from 0, or as rising numbers with a common affix."""
    if share(axis, lambda text: is_age(CODE_AND_LABEL.sub(r"\2", known.office.without_code(text)))) > 0.5:
        return True
    bare = sorted(int(text) for text in axis.texts if text.isdecimal())
    if bare[:1] == [0]:
        is_even = len({after - before for before, after in pairwise(bare[2:])}) == 1
        is_lifelong = is_even and len(bare) > 12 and ages.OLD <= bare[-1] <= ages.OLDEST_AGE
        if is_lifelong or not (known.office.labels_are_known or is_down or is_named(axis)):
            return True
    return bool(ages.in_any_words(axis.texts[:SAMPLE], are_ages=False))


def _at_fiscal_ends(cube: Cube, known: Knowledge) -> Cube:
    """Under 各年度末現在, the population of a fiscal year is that of the next year's March."""
    if [table.name for table in known.tables] == ["population"] and "年度末" in plain(cube.title):
        for axis in (axis for axis in cube.axes if axis.role == "time"):
            fiscal = [re.sub(r"年?度?$", "年度末", plain(text), count=1) for text in axis.texts]
            labels: list[Label] = [
                (new if read_label(new) else old,) for new, old in zip(fiscal, axis.texts, strict=True)
            ]
            cube = cube.replaced([axis], replace(axis, labels=labels))
    return cube


def _with_provisional_years(cube: Cube) -> Cube:
    times = [axis for axis in cube.down if axis.role == "time"]
    for axis in (axis for axis in cube.down if axis.role == "ignored" and times):
        marked = np.unique(times[0].indices[axis.where(says("provisional", text) for text in axis.texts)])
        years = {year for label in marked for year in years_in(times[0].labels[label][-1])}
        cube = replace(cube, provisional=sorted({*cube.provisional, *years}))
    return cube


def _paired(axes: list[Axis], known: Knowledge, is_down: bool = True) -> list[Axis]:
    """A column of codes and the column of their labels are one variable."""
    kept = list(axes)
    for first, second in pairwise(axes):
        if first not in kept or first.codes or second.codes or is_coded(first) == is_coded(second):
            continue
        codes, words = (first, second) if is_coded(first) else (second, first)
        is_called_code = says("codes", codes.called)
        is_akin = is_named(first) and plain(second.called).startswith(plain(first.called)[:4])
        is_akin = is_akin or (codes is first and is_called_code)
        # Such codes belong to the next column.
        if is_called_code and not is_akin and second is not axes[-1] and codes.role != "area":
            continue
        roles = {codes.role, words.role} - {None}
        if roles and roles <= set(AREA_ROLES):
            if _are_of_one_area(codes, words, is_akin, are_codes_first=codes is first):
                codes.role = words.role = next((end for end in ENDS if end in roles), "area")
        elif len(roles) < 2 and _are_one_variable(codes, words, is_akin, is_down):
            spelt = np.zeros(len(words.labels), np.int32)
            spelt[words.indices] = codes.indices
            texts = codes.texts
            words.codes, words.role = [texts[code] for code in spelt], words.role or codes.role
            words.name = words.name if is_called_code else codes.name
            words.alias = codes.alias if codes.role == "summed" else words.alias
            kept.remove(codes)
    return [axis for axis in kept if not (known.office.labels_are_known and _only_counts(axis, is_down))]


def _are_of_one_area(codes: Axis, words: Axis, is_akin: bool, are_codes_first: bool) -> bool:
    is_akin = is_akin and (len(words.labels) > 1 or words.role is not None)
    is_beside = codes.determines(words) and (is_akin or 2 * len(words.labels) > len(codes.labels))
    is_its_code = are_codes_first or len(codes.labels) == len(words.labels) or not is_named(codes)
    return is_beside and is_its_code and bool(words.role or is_unknown(words))


def _are_one_variable(codes: Axis, words: Axis, is_akin: bool, is_down: bool) -> bool:
    if len(codes.labels) != len(words.labels) or not codes.determines(words):
        return False
    is_shown = len(codes.labels) > 1 or (codes.role is not None and codes.role == words.role)
    return is_akin or (is_shown and is_down and bool(words.role or codes.role not in ("time", "age")))


def _only_counts(axis: Axis, is_down: bool) -> bool:
    """Where an office's labels are words, any other numbers only count the rows or the pages."""
    is_numbers = says("codes", axis.called) or (is_down and not axis.role and is_coded(axis))
    return bool(is_numbers) and axis.role not in AREA_ROLES


def _without_descriptions(cube: Cube) -> Cube:
    """A column that only describes the areas or the times, as a type or an era does, is no variable."""
    keys = [axis for axis in cube.down if axis.role in (*AREA_ROLES, "time")]
    areas = [axis for axis in keys if axis.role == "area"]
    is_nameless = np.all([axis.where(not text for text in axis.texts) for axis in areas], axis=0)
    if len(areas) > 1:
        areas.append(reduce(Axis.joined, areas))
    times = sorted((axis for axis in keys if axis.role == "time"), key=lambda axis: -share(axis, read_label))
    for axis in cube.down:
        is_free = axis.role is None and len(axis.labels) > 1
        if is_free and any(key.determines(axis) for key in (*areas, *(keys if is_unknown(axis) else ()))):
            if is_nameless.any() and not is_coded(axis) and axis.where(axis.texts)[is_nameless].all():
                # Where a row has no area, as a total may not, it has the row's name.
                axis.role, axis.part = "area", "description"
            else:
                cube = cube.replaced([axis], None)
        elif len(axis.labels) > 1 and any(key.determines(axis) for key in _finer(axis, times, cube)):
            cube = cube.replaced([axis], None)
    return cube


def _finer(axis: Axis, times: list[Axis], cube: Cube) -> list[Axis]:
    """The axes that may say it all: a date in another spelling, or the age beside the year of birth."""
    if axis in times[1:]:
        return times[:1]
    return [each for each in cube.down if each.role == "age" and axis.role == "others"]
