"""Which axes have areas, where their names do not say, and which end of a move each is."""

import re
from difflib import SequenceMatcher

import numpy as np

from idou.inputs.formats.cube import Axis, Cube, repeats
from idou.inputs.problems import Note
from idou.inputs.roles.traits import is_coded, is_named, is_same, is_unknown, share
from idou.inputs.spec.knowledge import Knowledge, Town
from idou.inputs.spec.office import AREA_ROLES, ENDS, Role
from idou.inputs.spec.reading import Reading
from idou.inputs.words.labels import read_label
from idou.inputs.words.languages import says
from idou.inputs.words.titles import subject_of
from idou.messages import say

# How alike two spellings of one area are, at least.
LIKENESS = 0.85
_OTHER_END: dict[Role | None, Role] = {"origin": "destination", "destination": "origin"}


def find_places(cube: Cube, known: Knowledge, reading: Reading) -> None:
    down, across = _matrix(cube, known)
    if down and across:
        rows_are = _end_of_the_rows(down, across, cube, known, reading)
        for axis in (*down, *across):
            axis.role = rows_are if axis in down else _OTHER_END[rows_are]
    if down and across and known.tables:
        cube.layout = "matrix"
    else:
        _mend_misprint(cube, reading)
    _find_areas(cube, known, reading)


def _matrix(cube: Cube, known: Knowledge) -> tuple[list[Axis], list[Axis]]:
    """The axes of the end of a move that runs down the side, and of the one across the top."""
    down = [axis for axis in cube.down if axis.role in AREA_ROLES]
    numbered = [axis for axis in cube.across if axis.role == "age" and share(axis, str.isdigit) > 0.5]
    across = [axis for axis in cube.across if axis.role in AREA_ROLES or is_unknown(axis) or axis in numbered]
    if not down and not known.tables:
        down = [axis for axis in cube.down if is_unknown(axis) and any(is_same(axis, a) for a in across)]
    roles, is_known_as_one = {axis.role for axis in down} - {None}, known.layout.rows_are in ENDS
    if len(roles) > 1 and set(ENDS) & roles and not is_known_as_one:
        return [], []
    if known.tables:
        return (down, across) if set(ENDS) <= set(known.tables[0].keys) else ([], [])
    are_areas = any(each.role in AREA_ROLES or is_same(axis, each) for axis in down for each in across)
    return down, [axis for axis in across if axis not in numbered and (are_areas or is_known_as_one)]


def _end_of_the_rows(
    down: list[Axis], across: list[Axis], cube: Cube, known: Knowledge, reading: Reading
) -> Role:
    said: list[Role] = [end for end in ENDS if any(axis.role == end for axis in down)]
    said += [_OTHER_END[axis.role] for axis in across if axis.role in ENDS]
    is_flows = not known.tables or known.tables[0].name == "flows"
    if not said and is_flows and known.layout.rows_are not in ENDS:
        reading.warn(
            cube.source, say("inputs.direction_assumed", name=down[0].name, **known.about(cube.source))
        )
    return said[0] if said else "origin"


def _mend_misprint(cube: Cube, reading: Reading) -> None:
    """Where both ends list the areas in one order, and one name differs by a letter."""
    ends = [axis for axis in cube.axes if axis.role in ENDS and not axis.part]
    if len(ends) != 2 or cube.is_down(ends[1]) or not len(ends[0].labels) == len(ends[1].labels) >= 4:
        return
    unlike = np.flatnonzero([one != other for one, other in zip(ends[0].labels, ends[1].labels, strict=True)])
    if len(unlike) != 1:
        return
    right, wrong = (axis.texts[unlike[0]] for axis in ends)
    if SequenceMatcher(None, right, wrong).ratio() >= LIKENESS and not re.search(r"\d", right + wrong):
        ends[1].labels = list(ends[0].labels)
        message = say("inputs.misprint_assumed", source=cube.source, wrong=wrong, right=right)
        reading.notes.append(Note("note", message))


def _find_areas(cube: Cube, known: Knowledge, reading: Reading) -> None:
    """Among the axes whose labels are not understood."""
    areas = [axis for axis in cube.axes if axis.role in AREA_ROLES]
    plain_areas = [axis for axis in areas if axis.role == "area"]
    left = [axis for axis in cube.axes if is_unknown(axis) and len(axis.labels) > 1]
    if known.office.labels_are_known:
        # Of a second axis of places, such as urban and rural, only the whole is about everyone.
        for axis in [axis for axis in plain_areas if not is_coded(axis)][1:]:
            axis.role = "area" if share(axis, known.country.is_area_label) else "others"
    elif areas:
        for axis in plain_areas if known.tables and any(map(cube.is_down, areas)) else ():
            axis.role = "area" if cube.is_down(axis) else None
        _find_finer_areas(cube, [axis for axis in left if cube.is_down(axis) and not is_coded(axis)], known)
    elif known.tables:
        _find_own_areas(cube, left, known)
    elif "area" not in known.terms.constants:
        _guess_areas(cube, left, known, reading)


def _find_own_areas(cube: Cube, left: list[Axis], known: Knowledge) -> None:
    """They are the headings, or a town's districts across the top."""
    for axis in left if "area" in known.tables[0].keys else ():
        is_across = not cube.is_down(axis) and known.town and known.town.is_by_district
        if is_across or axis.is_headings:
            axis.role, axis.part = "area", "district" if is_across else None
            return


def _guess_areas(cube: Cube, left: list[Axis], known: Knowledge, reading: Reading) -> None:
    named = [axis for axis in left if share(axis, lambda text: says("places", text)) > 0.5]
    if len(left) == 1 and not is_named(left[0]) and says("places", cube.title):
        named = left
    if len(named) == 1:
        named[0].role = "area"
    elif len(left) == 1 and _may_be_areas(axis := left[0], cube, known):
        axis.role = "area"
        message = say("inputs.areas_assumed", name=axis.name, labels=axis.texts, **known.about(cube.source))
        reading.warn(cube.source, message)


def _may_be_areas(axis: Axis, cube: Cube, known: Knowledge) -> bool:
    """Not where its name, or the title, has another variable that its labels may be of."""
    if (is_named(axis) and not axis.codes) or {"summed", "others"} & set(known.office.roles_of(cube.title)):
        return False
    is_titled = known.is_published or any(subject_of(line) is not None for line in cube.title.split("\n"))
    return cube.is_down(axis) or (is_titled and share(axis, read_label) == 0)


def _find_finer_areas(cube: Cube, left: list[Axis], known: Knowledge) -> None:
    """A variable has the same labels in every area. One that has its own in each divides them."""
    areas = [axis for axis in cube.down if axis.role == "area"]
    outer = max(areas, key=lambda axis: (not is_coded(axis), len(axis.labels)), default=None)
    if not left or outer is None or len(outer.labels) == 1:
        return
    are_towns = share(outer, known.is_place) > 0.5
    for axis in left:
        if (axis.where(axis.texts) != outer.where(outer.texts)).all():
            # The larger areas are set out in a column of their own.
            axis.role, axis.part = "area", "description"
            continue
        pairs = len(outer.joined(axis).labels)
        # Many towns have a district of the same name.
        is_nested = (
            2 * pairs <= len(outer.labels) * len(axis.labels) if are_towns else pairs == len(axis.labels)
        )
        if is_nested and pairs > len(outer.labels) and repeats([a for a in cube.down if a.role or a.column]):
            axis.role, axis.part = "area", "district" if are_towns else None
            known.town = known.town or (Town(kind=known.stated_kind) if are_towns else None)
