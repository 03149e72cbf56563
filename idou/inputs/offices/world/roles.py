"""Which axis has the areas, the times, the ages: by its name, or else by its labels."""

import re
from collections.abc import Callable
from dataclasses import replace
from difflib import SequenceMatcher
from functools import reduce

import numpy as np

from idou.inputs.formats.cube import Axis, Cube, Label
from idou.inputs.formats.sheet import encode_pairs
from idou.inputs.problems import Note, refusal
from idou.inputs.spec.office import AREA_ROLES, Office, Role, Survey
from idou.inputs.spec.side_file import file_of
from idou.inputs.words.labels import read_label
from idou.inputs.words.spelling import plain, read_date
from idou.messages import say

# How alike two spellings of one area are, at least.
LIKENESS = 0.85
_CODE = re.compile(r"[A-Z\d_.-]*")
# As in "5 years To West", where a download joins two variables in one header.
_DESTINATION = re.compile(r" (?=To )")


def with_roles(cube: Cube, terms: Survey, office: Office, notes: list[Note]) -> Cube:
    """Each variable becomes one axis, though it had a column for its codes and one for its labels."""
    renamed = {plain(old): new for old, new in terms.columns.items()}
    if terms.labels or renamed:
        cube = replace(cube, across=[_renamed(axis, renamed) for axis in cube.across])
    down = [_with_role(axis, renamed.get(plain(axis.name), axis.name), office) for axis in cube.down]
    across = [_with_role(part, "", office) for axis in cube.across for part in _variables(axis)]
    down = _merged([axis for axis in down if axis.role != "ignored"], terms)
    cube = replace(cube, down=down, across=across)
    if not any(axis.role in AREA_ROLES for axis in cube.axes) and "area" not in terms.constants:
        _guess_areas(cube, terms, office, notes)
    _match_ends(cube, notes)
    return cube


def _renamed(axis: Axis, renamed: dict[str, str]) -> Axis:
    return replace(axis, labels=[(renamed.get(plain(cell), cell),) for (cell,) in axis.labels])


def _variables(axis: Axis) -> list[Axis]:
    parts = [_DESTINATION.split(cell, maxsplit=1) for (cell,) in axis.labels]
    if not all(len(each) == 2 for each in parts):
        return [axis]
    return [Axis.of_labels("", [(each[n],) for each in parts]).take(axis.indices) for n in (0, 1)]


def _share(axis: Axis, holds: Callable[[str], object]) -> float:
    return sum(bool(holds(label[-1])) for label in axis.labels) / len(axis.labels)


def _with_role(axis: Axis, name: str, office: Office) -> Axis:
    for end, words in office.end_labels.items():
        pattern = re.compile(words, re.IGNORECASE)
        is_age = _share(axis, read_label) > 0.5
        if not is_age and _share(axis, pattern.search) > 0.8:
            return replace(axis, role=end, labels=[(pattern.sub("", cell),) for (cell,) in axis.labels])
    role: Role | None = office.role_of(name) if name else None
    if axis.role == "summed" and role in (None, "others"):
        return axis
    role = role or axis.role
    if role is None and _share(axis, read_date) == 1:
        role = "time"
    # Bare numbers under a name that says nothing of age are codes.
    ages = _share(axis, lambda cell: "age" in (read_label(cell) or {}) and not (name and cell.isdigit()))
    return replace(axis, role=role or ("age" if ages > 0.5 else None))


def _determines(first: Axis, second: Axis) -> bool:
    pairs, _ = encode_pairs(first.indices, second.indices, len(second.labels))
    return len(pairs) == len({label for label, _ in pairs})


def _joined(first: Axis, second: Axis) -> Axis:
    pairs, indices = encode_pairs(first.indices, second.indices, len(second.labels))
    labels = [(*first.labels[one], *second.labels[other]) for one, other in pairs]
    return replace(first, labels=labels, indices=indices, role=first.role or second.role)


def _is_coded(axis: Axis) -> bool:
    return _share(axis, _CODE.fullmatch) == 1


def _merged(axes: list[Axis], terms: Survey) -> list[Axis]:
    places = [axis for axis in axes if axis.role == "area"]
    if len(places) > 1:
        area = _one_area(places, terms)
        axes = [area, *(axis for axis in axes if axis.role != "area")]
    merged: list[Axis] = []
    for axis in axes:
        if merged and _is_pair(merged[-1], axis):
            merged[-1] = _joined(*sorted([merged[-1], axis], key=lambda each: not _is_coded(each)))
        else:
            merged.append(axis)
    # A column that only describes the areas, as their type does, is no variable.
    return [
        axis
        for axis in merged
        if axis.role
        or len(axis.labels) < 2
        or not any(area.role == "area" and _determines(area, axis) for area in merged)
    ]


def _is_pair(first: Axis, second: Axis) -> bool:
    """Whether one column has the codes of the other's labels."""
    if first.codes or len(first.labels[0]) > 1 or len({first.role, second.role} - {None}) > 1:
        return False
    is_akin = bool(first.role and second.role) or plain(second.name).startswith(plain(first.name)[:4] or "?")
    return (
        (is_akin or len(first.labels) > 1)
        and _is_coded(first) != _is_coded(second)
        and len(first.labels) == len(second.labels)
        and _determines(first, second)
    )


def _one_area(places: list[Axis], terms: Survey) -> Axis:
    """Of several columns of places, the codes and the names of the smallest."""
    whole = reduce(_joined, places)
    columns = [[label[place] for label in whole.labels] for place in range(len(places))]
    by_name = {plain(axis.name): cells for axis, cells in zip(places, columns, strict=True)}
    coded = [cells for axis, cells in zip(places, columns, strict=True) if _is_coded(axis)]
    worded = sorted((cells for cells in columns if cells not in coded), key=lambda cells: -len(set(cells)))
    if terms.code_digits and set(terms.code_digits) <= set(by_name):
        parts = [[cell.zfill(digits) for cell in by_name[name]] for name, digits in terms.code_digits.items()]
        coded = [list(map("".join, zip(*parts, strict=True)))]
    codes = next((cells for cells in coded if len(set(cells)) == len(cells)), None)
    if codes is None and coded and not (worded and len(set(worded[0])) == len(worded[0])):
        codes = max(coded, key=lambda cells: len(set(cells)))
        if not worded or len(set(codes)) < len(set(worded[0])):
            codes = list(map("-".join, zip(*coded, strict=True)))
    if codes is None and len(set(worded[0])) < len(worded[0]):
        worded = [[", ".join(filter(None, names)) for names in zip(*worded, strict=True)]]
    labels: list[Label] = list(zip(*filter(None, [codes, *worded[:1]]), strict=True))
    return Axis.of_labels(places[0].name, labels, role="area").take(whole.indices)


def _guess_areas(cube: Cube, terms: Survey, office: Office, notes: list[Note]) -> None:
    """They are the one variable that is left, if it looks like places or the title speaks of some."""
    left = [axis for axis in cube.axes if axis.role is None and _share(axis, read_label) < 0.5]
    left = [axis for axis in left if len(axis.labels) > 1 and _share(axis, str.strip) > 0.5]
    named = [axis for axis in left if _share(axis, lambda cell: re.search(office.places, plain(cell))) > 0.5]
    if len(left) == 1 and not left[0].name and re.search(office.places, plain(cube.title)):
        named = left
    if len(named) == 1:
        named[0].role = "area"
    elif len(left) == 1 and (len(left[0].labels[0]) > 1 or not left[0].name):
        left[0].role = "area"
        labels = [label[-1] for label in left[0].labels]
        message = say("inputs.areas_assumed", source=cube.source, labels=labels, side=terms.path(cube.source))
        notes.append(Note("warning", message, cause=file_of(cube.source)))


def _match_ends(cube: Cube, notes: list[Note]) -> None:
    """Where both ends list the areas in one order, and one name differs by a letter, it is a misprint."""
    roles = [axis.role for axis in cube.axes if axis.role in AREA_ROLES]
    if len(set(roles)) < len(roles):
        raise refusal(cube.source, None, say("inputs.areas_twice"))
    ends = [axis for axis in cube.axes if axis.role in ("origin", "destination")]
    if len(ends) != 2 or len(ends[0].labels) != len(ends[1].labels) or len(ends[0].labels) < 4:
        return
    unlike = np.flatnonzero([one != other for one, other in zip(ends[0].labels, ends[1].labels, strict=True)])
    if len(unlike) == 1:
        right, wrong = (axis.labels[unlike[0]][-1] for axis in ends)
        if SequenceMatcher(None, right, wrong).ratio() >= LIKENESS and not re.search(r"\d", right + wrong):
            ends[1].labels = list(ends[0].labels)
            message = say("inputs.misprint_assumed", source=cube.source, wrong=wrong, right=right)
            notes.append(Note("note", message))
