"""Which axis has the areas, the times, the ages: by its labels, and by its name where they do not show it."""

import re
from collections.abc import Callable
from dataclasses import replace
from difflib import SequenceMatcher
from functools import reduce
from itertools import pairwise

import numpy as np

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.problems import Note
from idou.inputs.roles.columns import repeats
from idou.inputs.shape.header import YEAR
from idou.inputs.spec.knowledge import Knowledge, Town
from idou.inputs.spec.office import AREA_ROLES, ENDS, Role
from idou.inputs.spec.reading import Reading
from idou.inputs.words import ages
from idou.inputs.words.dates import carried_down, read_date, years_in
from idou.inputs.words.labels import read_label, untranslated
from idou.inputs.words.languages import pattern, says
from idou.inputs.words.text import plain
from idou.inputs.words.titles import subject_of
from idou.inputs.words.vocabulary import AREA_COLUMNS
from idou.messages import say

# How alike two spellings of one area are, at least.
LIKENESS = 0.85
# So many labels show what an axis is.
SAMPLE = 300
TIME = {"year", "quarter", "month"}
# What labels cannot show: whose age it is, or which end of a move.
_BY_NAME_ALONE = ("ignored", "multiplier", "summed", "origin", "destination", "others")
_CODE = re.compile(r"[A-Z\d_.*-]*|\d+ \d{3}")
# As in "5 years To West", where a download joins two variables in one header.
_DESTINATION = re.compile(r" (?=To )")


def with_roles(cube: Cube, known: Knowledge, reading: Reading) -> Cube:
    cube = replace(cube, across=[part for axis in cube.across for part in _variables(axis)])
    cube = _without_captions(cube, known)
    if not known.tables:
        cube = _with_aliases(cube, known)
    cube.down = [_with_role(axis, known, is_down=True) for axis in cube.down]
    cube.across = [_with_role(axis, known, is_down=False) for axis in cube.across]
    cube = _with_provisional_years(cube)
    cube.down, cube.across = ([a for a in axes if a.role != "ignored"] for axes in (cube.down, cube.across))
    if not known.tables:
        cube.down, cube.across = _paired(cube.down, known), _paired(cube.across, known, is_down=False)
    _find_ends(cube, known, reading)
    _find_areas(cube, known, reading)
    return cube if known.tables else _without_descriptions(cube, known)


def share(axis: Axis, holds: Callable[[str], object]) -> float:
    texts = [text for text in axis.texts[:: len(axis.labels) // SAMPLE + 1] if text]
    return sum(bool(holds(text)) for text in texts) / max(len(texts), 1)


def is_coded(axis: Axis) -> bool:
    if says("codes", axis.called):
        return share(axis, lambda text: " " in text) < 0.5
    return share(axis, _CODE.fullmatch) > (0.8 if len(axis.labels) > 9 else 0.99)


def is_named(axis: Axis) -> bool:
    return bool(axis.called) and not axis.called.startswith("#")


def _is_unknown(axis: Axis) -> bool:
    """Bare numbers would pass for ages."""
    is_free = axis.role is None and not axis.column and not axis.meanings
    return is_free and share(axis, lambda text: text.isdigit() or read_label(text) is None) >= 0.5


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
            role = known.office.role_of(texts[0]) if not known.is_place(texts[0]) else None
            below.alias = below.alias or (texts[0] if role and "" not in axis.texts else "")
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
    named = next((role for role in by_name if role != "value"), None)
    if set(ENDS) <= set(by_name) or (named is None and plain(axis.called) in AREA_COLUMNS):
        named = "area"
    if (
        known.tables
        and is_down
        and is_named(axis)
        and named not in ("age", "sex", "time")
        and not axis.name.startswith("#")
    ):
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
    def is_date(text: str) -> bool:
        facets = read_label(text) or {}
        return "year" in facets and set(facets) <= TIME and (not text.isdigit() or bool(YEAR.fullmatch(text)))

    def is_age(text: str) -> bool:
        return (
            not text.isdigit()
            and (read_label(known.office.without_code(text)) or {}).get("age", "unknown") != "unknown"
        )

    if says("codes", axis.called) and is_coded(axis):
        return None
    if share(axis, is_date) >= (0.6 if is_down else 1):
        return "time"
    bare = sorted(int(text) for text in axis.texts if text.isdecimal())
    is_run = len(bare) > 12 and bare[0] == 0 and ages.OLD <= bare[-1] <= ages.OLDEST_AGE
    is_run = is_run and len({after - before for before, after in pairwise(bare[2:])}) == 1
    is_plain = not known.office.labels_are_known and not is_down and not is_named(axis) and bare[:1] == [0]
    if (
        share(axis, is_age) > 0.5
        or is_run
        or is_plain
        or ages.in_any_words(axis.texts[:SAMPLE], are_ages=False)
    ):
        return "age"
    if share(axis, lambda text: set(read_label(text) or ()) == {"sex"}) >= 0.5 and len(axis.labels) < 5:
        return "sex"
    is_free = not known.tables or not is_down or axis.name.startswith("#h")
    return (
        "area" if is_free and share(axis, lambda t: known.home.is_area_label(untranslated(t))) > 0.5 else None
    )


def _with_provisional_years(cube: Cube) -> Cube:
    times = [axis for axis in cube.down if axis.role == "time"]
    for axis in (axis for axis in cube.down if axis.role == "ignored" and times):
        marked = np.unique(times[0].indices[axis.where(says("provisional", text) for text in axis.texts)])
        years = {year for label in marked for year in years_in(times[0].texts[label])}
        cube = replace(cube, provisional=sorted({*cube.provisional, *years}))
    return cube


def _paired(axes: list[Axis], known: Knowledge, is_down: bool = True) -> list[Axis]:
    """A column of codes and the column of their labels are one variable."""
    axes = list(axes)
    for first, second in pairwise(list(axes)):
        if first not in axes or first.codes or second.codes or is_coded(first) == is_coded(second):
            continue
        codes, words = (first, second) if is_coded(first) else (second, first)
        roles = {codes.role, words.role} - {None}
        is_akin = is_named(first) and plain(second.called).startswith(plain(first.called)[:4])
        is_akin = is_akin or (codes is first and says("codes", codes.called))
        if says("codes", codes.called) and not is_akin and second is not axes[-1] and codes.role != "area":
            continue
        is_one_to_one = len(codes.labels) == len(words.labels) and codes.determines(words)
        if roles and roles <= set(AREA_ROLES):
            is_beside = codes.determines(words) and (is_akin or 2 * len(words.labels) > len(codes.labels))
            if (is_beside and (codes is first or is_one_to_one or not is_named(codes))) and (
                words.role or _is_unknown(words)
            ):
                codes.role = words.role = next((end for end in ENDS if end in roles), "area")
        elif (
            len(roles) < 2
            and is_one_to_one
            and (is_akin or len(codes.labels) > 1 or codes.role == words.role != None)
        ):
            if (codes.role in ("time", "age") and not (words.role or is_akin)) or not (is_down or is_akin):
                continue
            spelt = np.zeros(len(words.labels), np.int32)
            spelt[words.indices] = codes.indices
            words.codes, words.role = [codes.texts[code] for code in spelt], words.role or codes.role
            words.name = words.name if says("codes", codes.called) else codes.name
            axes.remove(codes)
    if known.office.labels_are_known:
        # Its labels are words, so any other numbers only count the rows or the pages.
        axes = [
            a
            for a in axes
            if a.role in AREA_ROLES or not (says("codes", a.called) or (is_down and not a.role and is_coded(a)))
        ]
    return axes


def _find_ends(cube: Cube, known: Knowledge, reading: Reading) -> None:
    """In a matrix, one end of a move runs down the side and the other across the top."""
    down = [axis for axis in cube.down if axis.role in AREA_ROLES]
    across = [
        axis
        for axis in cube.across
        if axis.role in AREA_ROLES
        or _is_unknown(axis)
        or (axis.role == "age" and share(axis, str.isdigit) > 0.5)
    ]
    if not down and not known.tables:
        down = [
            axis for axis in cube.down if _is_unknown(axis) and any(_is_same(axis, each) for each in across)
        ]
    roles = {axis.role for axis in down}
    if (
        not down
        or not across
        or (len(roles - {None}) > 1
        and set(ENDS) & roles
        and known.layout.rows_are not in ENDS)
    ):
        return _match_ends(cube, reading)
    if known.tables:
        is_matrix = set(ENDS) <= set(known.tables[0].keys)
    else:
        is_same = any(each.role in AREA_ROLES or _is_same(axis, each) for axis in down for each in across)
        is_matrix = is_same or known.layout.rows_are in ENDS
        across = [axis for axis in across if axis.role != "age"]
    if not is_matrix or not across:
        return None
    said = [end for end in ENDS if end in roles] + [
        ENDS[1 - ENDS.index(a.role)] for a in across if a.role in ENDS
    ]
    if (
        not said
        and known.layout.rows_are not in ENDS
        and (not known.tables or known.tables[0].name == "flows")
    ):
        reading.warn(
            cube.source,
            say(
                "inputs.direction_assumed",
                source=cube.source,
                name=down[0].name,
                side=known.side.path(cube.source),
            ),
        )
    rows_are = said[0] if said else ENDS[0]
    for axis in (*down, *across):
        axis.role = rows_are if axis in down else ENDS[1 - ENDS.index(rows_are)]
    cube.layout = "matrix" if known.tables else cube.layout
    return None if known.tables else _match_ends(cube, reading)


def _is_same(first: Axis, second: Axis) -> bool:
    ones, others = (
        {plain(text) for text in axis.texts if read_label(text) != {}} for axis in (first, second)
    )
    return len(ones & others) > max(min(len(ones), len(others)) / 2, 1)


def _match_ends(cube: Cube, reading: Reading) -> None:
    """Where both ends list the areas in one order, and one name differs by a letter, it is a misprint."""
    ends = [axis for axis in cube.axes if axis.role in ENDS and not axis.part]
    if len(ends) != 2 or cube.is_down(ends[1]) or not len(ends[0].labels) == len(ends[1].labels) >= 4:
        return
    unlike = np.flatnonzero([one != other for one, other in zip(ends[0].labels, ends[1].labels, strict=True)])
    if len(unlike) == 1:
        right, wrong = (axis.texts[unlike[0]] for axis in ends)
        if SequenceMatcher(None, right, wrong).ratio() >= LIKENESS and not re.search(r"\d", right + wrong):
            ends[1].labels = list(ends[0].labels)
            reading.notes.append(
                Note("note", say("inputs.misprint_assumed", source=cube.source, wrong=wrong, right=right))
            )


def _find_areas(cube: Cube, known: Knowledge, reading: Reading) -> None:
    """Among the axes whose labels are not understood."""
    areas = [axis for axis in cube.axes if axis.role in AREA_ROLES]
    left = [axis for axis in cube.axes if _is_unknown(axis) and len(axis.labels) > 1]
    if known.office.labels_are_known:
        # Of a second axis of places, such as urban and rural, only the whole is about everyone.
        worded = [axis for axis in areas if axis.role == "area" and not is_coded(axis)]
        for axis in worded if len(worded) > 1 else ():
            axis.role = "area" if share(axis, known.country.is_area_label) or axis is worded[0] else "others"
    elif areas:
        for axis in (
            axis for axis in areas if known.tables and not cube.is_down(axis) and axis.role == "area"
        ):
            axis.role = None if any(map(cube.is_down, areas)) else "area"
        _find_finer_areas(cube, [axis for axis in left if cube.is_down(axis) and not is_coded(axis)], known)
    elif known.tables:
        for axis in left if "area" in known.tables[0].keys else ():
            is_across = not cube.is_down(axis) and known.town and known.town.is_by_district
            if is_across or axis.name.startswith("#h"):
                axis.role, axis.part = "area", "district" if is_across else None
                break
    elif "area" not in known.terms.constants:
        named = [axis for axis in left if share(axis, lambda text: says("places", text)) > 0.5]
        if len(left) == 1 and not is_named(left[0]) and says("places", cube.title):
            named = left
        if len(named) == 1:
            named[0].role = "area"
        elif (
            len(left) == 1
            and (left[0].codes or not is_named(left[0]))
            and _may_be_areas(left[0], cube, known)
        ):
            left[0].role = "area"
            about = {"source": cube.source, "side": known.side.path(cube.source), "name": left[0].name}
            reading.warn(cube.source, say("inputs.areas_assumed", labels=left[0].texts, **about))


def _may_be_areas(axis: Axis, cube: Cube, known: Knowledge) -> bool:
    """Not where the title has another variable that its labels may be of."""
    is_titled = known.is_published or any(subject_of(line) is not None for line in cube.title.split("\n"))
    is_likely = cube.is_down(axis) or (is_titled and share(axis, read_label) == 0)
    return is_likely and not {"summed", "others"} & set(known.office.roles_of(cube.title))


def _find_finer_areas(cube: Cube, left: list[Axis], known: Knowledge) -> None:
    """A variable has the same labels in every area. One that has its own in each divides the areas further."""
    areas = [axis for axis in cube.down if axis.role == "area"]
    outer = max(areas, key=lambda axis: (not is_coded(axis), len(axis.labels)), default=None)
    for axis in left if outer and len(outer.labels) > 1 else ():
        assert outer
        pairs = len(outer.joined(axis).labels)
        is_towns = share(outer, known.is_place) > 0.5
        is_nested = (
            2 * pairs <= len(outer.labels) * len(axis.labels) if is_towns else pairs == len(axis.labels)
        )
        if (
            is_nested
            and pairs > len(outer.labels)
            and repeats([each for each in cube.down if each.role or each.column])
        ):
            axis.role, axis.part = "area", "district" if is_towns else None
            known.town = known.town or (Town(kind=known.stated_kind) if is_towns else None)


def _without_descriptions(cube: Cube, known: Knowledge) -> Cube:
    """A column that only describes the areas or the times, as their type or their era does, is no variable."""
    keys = [axis for axis in cube.down if axis.role in (*AREA_ROLES, "time")]
    areas = [axis for axis in keys if axis.role == "area"]
    is_nameless = np.all([axis.where(not text for text in axis.texts) for axis in areas], axis=0)
    if len(areas) > 1:
        areas.append(reduce(Axis.joined, areas))
    times = sorted((axis for axis in keys if axis.role == "time"), key=lambda axis: -share(axis, read_label))
    for axis in cube.down:
        if (
            axis.role is None
            and len(axis.labels) > 1
            and any(k.determines(axis) for k in (*areas, *keys) if k in areas or _is_unknown(axis))
        ):
            if is_nameless.any() and not is_coded(axis) and axis.where(axis.texts)[is_nameless].all():
                # Where a row has no area, as a total may not, it has the row's name.
                axis.role, axis.part = "area", "description"
            else:
                cube = cube.replaced([axis], None)
        elif axis in times[1:] and times[0].determines(axis) and len(axis.labels) > 1:
            cube = cube.replaced([axis], None)
    return cube
