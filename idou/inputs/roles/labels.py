"""Every axis's labels are read. One that is not understood may not drop people in silence."""

import re
from dataclasses import replace
from itertools import compress

import numpy as np

from idou.inputs import sums
from idou.inputs.formats.cube import Axis, Cube, first_repeat, repeats
from idou.inputs.problems import Note, Problem
from idou.inputs.roles.cells import as_cells
from idou.inputs.roles.meanings import STRICT, column_of, read_labels
from idou.inputs.roles.names import keys_of, value_column
from idou.inputs.roles.traits import is_named, is_same
from idou.inputs.shape.figures import figures_in
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import AREA_ROLES, Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import file_of
from idou.inputs.words.dates import is_excel_date
from idou.inputs.words.languages import says
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import UNIT_HEADERS
from idou.messages import Message, say


def with_meanings(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> Cube:
    """Without the cells of labels that are no count. Areas stay as they are."""
    for axis in cube.axes:
        if axis.column:
            cube = cube.replaced([axis], as_cells(axis, cube, known, reading))
        elif axis.role not in AREA_ROLES and not axis.meanings:
            cube = cube.replaced([axis], _understood(axis, cube, known, reading, problems))
    _tell_of_columns(cube, known, reading, problems)
    if problems:
        return cube
    return without_unread(cube, cube.axes, "columns" if known.tables else "labels", reading)


def without_unread(cube: Cube, axes: list[Axis], reason: str, reading: Reading) -> Cube:
    rows, columns = np.ones(len(cube.lines), dtype=bool), np.ones(len(cube.values), dtype=bool)
    for axis in (axis for axis in axes if None in axis.meanings):
        kept = rows if cube.is_down(axis) else columns
        kept &= axis.where(facets is not None for facets in axis.meanings)
    if rows.all() and columns.all():
        return cube
    gone = [[cube.values[column] for column in np.flatnonzero(~columns)], cube.select(~rows, columns).values]
    reading.enter(reason, figures_in(gone[0]))
    reading.enter(reason, figures_in(gone[1]))
    cube = replace(cube.select(rows, columns), left_out=[*cube.left_out, *gone])
    return replace(
        cube, down=[axis.used() for axis in cube.down], across=[axis.used() for axis in cube.across]
    )


def _understood(
    axis: Axis, cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]
) -> Axis | None:
    """None for a column of remarks."""
    axis.meanings, unknown = read_labels(axis, cube, known, reading)
    is_down, source = cube.is_down(axis), cube.source
    about = {"name": axis.name, **known.about(source)}
    if known.office.labels_are_known:
        reading.left_out += [" ".join(axis.labels[n]) for n, said in enumerate(axis.meanings) if said is None]
        return axis
    if known.tables and is_down and _is_remark(axis, unknown, cube, known):
        if plain(axis.called) in UNIT_HEADERS:
            problems.append(Problem(source, None, say("inputs.mixed_units", units=axis.texts, **about)))
        cube.unread.append(axis.name)
        is_figure = axis.where(text.strip("-").replace(".", "").isdigit() for text in axis.texts)
        reading.enter("columns", int(is_figure.sum()))
        return None
    if (total := _total_among(unknown, axis, cube)) is not None:
        axis.meanings[total] = {}
        unknown.remove(total)
        reading.warn(source, say("inputs.total_by_sum", label=axis.texts[total], labels=axis.texts, **about))
    has_known = any(said is not None for said in axis.meanings) and not _is_second_end(
        axis, unknown, cube, known
    )
    is_asked = axis.alias == "sum"
    if axis.role == "summed" and not has_known and len(unknown) + is_asked > 1:
        message = say("inputs.parts_added", labels=[axis.labels[label][-1] for label in unknown], **about)
        reading.notes.append(Note("note" if is_asked else "warning", message, cause=file_of(source)))
        axis.meanings = [
            {f"part {axis.name}": str(n)} if n in unknown else None for n in range(len(axis.labels))
        ]
    elif unknown and is_down and (axis.role in STRICT or not has_known):
        problems.append(_question(axis, unknown, cube, known))
    elif is_down:
        reading.left_out += [
            text for text, said in zip(axis.texts, axis.meanings, strict=True) if said is None
        ]
    else:
        axis.unknown = unknown
    return axis


def _total_among(unknown: list[int], axis: Axis, cube: Cube) -> int | None:
    """Where no label is known as the total, the one that is the sum of the others."""
    is_partly_read = not (cube.is_down(axis) or axis.role) and any(said is not None for said in axis.meanings)
    if not unknown or {} in axis.meanings or len(axis.labels) < 3 or is_partly_read:
        return None
    total = sums.total_of(sums.witnesses(cube, axis))
    return total if total in unknown else None


def _is_second_end(axis: Axis, unknown: list[int], cube: Cube, known: Knowledge) -> bool:
    """A second axis of places makes it a table of pairs, whose totals may leave some of them out."""
    if known.tables and known.office.role_of(axis.called) in AREA_ROLES:
        return True
    return len(unknown) > 2 and any(is_same(axis, other) for other in cube.down if other is not axis)


def _question(axis: Axis, unknown: list[int], cube: Cube, known: Knowledge) -> Problem:
    texts, line = axis.texts, int(cube.lines[np.isin(axis.indices, unknown)][0])
    about = {"name": axis.name, "labels": [texts[label] for label in unknown], **known.about(cube.source)}
    if axis.role in STRICT:
        return Problem(cube.source, line, say("inputs.unknown_labels", role=column_of(axis), **about))
    others = [each for each in cube.down if each is not axis and (each.column or each.role)]
    if known.tables and (pair := first_repeat(others)):
        first, line = cube.lines[pair].tolist()
        message = say("inputs.unknown_axis.repeats", line=first, understood=understood(cube), **about)
    else:
        message = say("inputs.unknown_axis", table=known.terms.table, understood=understood(cube), **about)
    return Problem(cube.source, line, message)


def understood(cube: Cube) -> list[Message]:
    """For a refusal: the axes that are known."""
    return [
        say(
            "inputs.axis_is",
            role="month" if says("months", axis.called) else role,
            name=axis.name if is_named(axis) else axis.texts[-1],
            is_header=is_named(axis) and cube.is_down(axis) and not axis.part,
        )
        for axis in cube.axes
        if (role := column_of(axis)) in (*AREA_ROLES, "year", "age", "sex")
    ]


def _is_remark(axis: Axis, unknown: list[int], cube: Cube, known: Knowledge) -> bool:
    """Of a column of the user's own that is no input column: whether the rows can do without it."""
    keys = {key for facets in axis.meanings for table in known.tables for key in keys_of(table, facets or {})}
    free = {key for table in known.tables for key in table.keys} - {each.column for each in cube.down}
    measures = {facets["measure"] for facets in axis.meanings if facets and "measure" in facets}
    is_counted = all(any(value_column(table, measure) for table in known.tables) for measure in measures)
    if not unknown and keys <= free and is_counted:
        return not any(axis.meanings) and plain(axis.called) not in UNIT_HEADERS and len(axis.labels) > 1
    if axis.role in STRICT and keys <= free and (keys or is_named(axis)) and axis.role != "time":
        return False
    others = [each for each in cube.down if each is not axis and (each.column or each.role)]
    is_needed = len(axis.labels) > 1 and (not others or repeats(others)) and known.tables[0].counts_people
    return plain(axis.called) in UNIT_HEADERS or not is_needed


def _tell_of_columns(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> None:
    """The headers that are not understood are a warning, or a question if no other is left."""
    is_unknown = np.zeros(len(cube.values), dtype=bool)
    is_read = ~is_unknown
    for axis in cube.across:
        is_unknown |= np.isin(axis.indices, axis.unknown)
        is_read &= axis.where(facets is not None for facets in axis.meanings) if axis.meanings else True
    names, about = list(compress(cube.value_names, is_unknown)), known.about(cube.source)
    is_wide = any(
        facets and set(facets) & {"age", "year"} for axis in cube.across for facets in axis.meanings
    )
    for name in filter(is_excel_date, names if is_wide and known.tables else ()):
        message = say("inputs.bad_header", header=name, fault=say("inputs.age_as_date"))
        problems.append(Problem(cube.source, cube.line, message))
    if names and not is_read.any():
        about["name"] = next((a.name for a in cube.across if len(a.unknown) == len(a.labels) > 1), "")
        message = say(
            "inputs.unknown_axis.headers",
            labels=names,
            understood=understood(cube),
            table=known.terms.table,
            **about,
        )
        problems.append(Problem(cube.source, cube.line, message))
    elif known.tables:
        cube.unread += names
    elif known.terms.other_items == Survey().other_items:
        names = [
            n for n in names if not says("rates", n) and not re.fullmatch(known.town_words.beside, plain(n))
        ]
        if names:
            reading.warn(cube.source, say("inputs.columns_ignored.unknown", columns=names, **about))
