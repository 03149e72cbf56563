"""A sheet whose headers name an input table's columns: long, or with years, ages or areas across the top."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.sheet import Sheet, blanks, encode
from idou.inputs.layouts.blocks import body_under
from idou.inputs.layouts.choice import header_problems, plans_for
from idou.inputs.layouts.header import find_header
from idou.inputs.layouts.plan import AREA_PARTS, Plan
from idou.inputs.problems import InputError, Note, refusal
from idou.inputs.spec.office import ENDS
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import SideFile, file_of
from idou.inputs.words.labels import read_label
from idou.inputs.words.numerals import is_marker, is_numeral
from idou.inputs.words.spelling import plain
from idou.messages import say


def named_cubes(
    sheet: Sheet, side: SideFile, is_place: Callable[[str], bool], reading: Reading
) -> list[Cube]:
    """One cube for each table that the sheet fills."""
    header = find_header(sheet, side)
    plans = plans_for(sheet, header, side, is_place)
    if problems := [problem for plan in plans for problem in header_problems(sheet, header, plan, side)]:
        raise InputError(problems)
    body = body_under(sheet, header.row, header.first_body_row)
    if remarks := len(sheet) - header.first_body_row - len(body):
        reading.details.append(say("inputs.footnotes_left_out", count=remarks))
    for plan in plans:
        _leave_out_remarks(body, plan)
        reading.notes += _blank_keys(body, plan)
    ignored = [
        header.label(column) or f"#{column + 1}"
        for column in plans[0].ignored
        if all(column in plan.ignored for plan in plans)
        and (header.label(column) or _holds_data(body, column))
    ]
    source, cause = sheet.source, file_of(sheet.source)
    if ignored:
        about = {"source": source, "side": side.path(source), "tables": [plan.table.name for plan in plans]}
        message = say("inputs.columns_ignored", columns=ignored, **about)
        reading.notes.append(Note("warning", message, cause=cause))
    for plan in plans:
        reading.details += [
            say("inputs.from_title", column=key, value=plan.constants[key]) for key in plan.guessed
        ]
        if plan.direction_is_assumed:
            reading.notes.append(Note("warning", say("inputs.direction_assumed", source=source), cause=cause))
    return [replace(_cube(body, plan, bool(ignored)), title=header.title) for plan in plans]


def _leave_out_remarks(body: Sheet, plan: Plan) -> None:
    """Any header of a matrix would pass for an area. One that no row has, over words alone, is none."""
    if plan.layout != "matrix":
        return
    (down,) = (end for end in ENDS if end in plan.stubs)
    areas = {plain(cell) for cell in encode(body.columns[plan.stubs[down]])[0]}
    for column, facets in list(plan.values.items()):
        if areas.isdisjoint(plain(facets.get(end, "")) for end in ENDS if end != down):
            cells = [cell for cell in encode(body.columns[column])[0] if cell.strip() and not is_marker(cell)]
            if cells and not any(map(is_numeral, cells)):
                del plan.values[column]
                plan.ignored.append(column)


def _blank_keys(body: Sheet, plan: Plan) -> Iterator[Note]:
    """A blank sex is both sexes. But people also leave it blank for "as above", and then no key repeats."""
    for name, column in plan.stubs.items():
        is_blank = blanks(body.columns[column])
        if plan.table.column(name).default != "total" or is_blank[:1].all() or not is_blank.any():
            continue
        others = {key: encode(body.columns[place])[1] for key, place in plan.stubs.items() if key != name}
        others |= {f"area {part}": encode(body.columns[place])[1] for part, place in plan.area_parts.items()}
        above = np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(body))))
        goes_on = is_blank.copy()
        for key, cells in others.items():
            if key == "year" or key.startswith("area"):
                goes_on &= cells == cells[above]
        filled = np.column_stack([encode(body.columns[column])[1][above], *others.values()])
        if goes_on[is_blank].all() and len(np.unique(filled, axis=0)) == len(body):
            line = int(body.lines[is_blank][0])
            message = say("inputs.blank_keys", source=body.source, column=name, line=line)
            yield Note("warning", message, cause=file_of(body.source))


def _holds_data(body: Sheet, column: int) -> bool:
    """Whether a column with no header is more than blanks or row numbers."""
    cells = [cell.strip() for cell in encode(body.columns[column])[0]]
    counting = ([str(row + start) for row in range(len(cells))] for start in (0, 1))
    return any(cells) and cells not in counting


def _cube(body: Sheet, plan: Plan, has_ignored_columns: bool) -> Cube:
    down = [Axis.of_columns(name, [body.columns[column]], column=name) for name, column in plan.stubs.items()]
    if plan.area_parts:
        area = Axis.of_columns("area", [body.columns[c] for c in plan.area_parts.values()], column="area")
        if len(plan.area_parts) > 1:
            given = (dict(zip(plan.area_parts, label, strict=True)) for label in area.labels)
            area.labels = [tuple(cells.get(part, "") for part in AREA_PARTS) for cells in given]
        down.append(area)
    across = [
        Axis.of_labels(name, [(facets.get(name, ""),) for facets in plan.values.values()], column=name)
        for name in dict.fromkeys(name for facets in plan.values.values() for name in facets)
    ]
    unit = None if plan.unit_column is None else _unit(body, plan.unit_column)
    cube = Cube(body.source, plan.layout, down, across, [body.columns[c] for c in plan.values], body.lines)
    cube.constants = plan.constants | {"unit": unit or str(plan.unit)}
    cube.table, cube.has_ignored_columns = plan.table.name, has_ignored_columns
    cube.is_typed, cube.delimiter = body.is_typed, body.delimiter
    return cube


def _unit(body: Sheet, column: int) -> str | None:
    labels = [label for label in encode(body.columns[column])[0] if label.strip()]
    units = {None if (facets := read_label(label)) is None else facets.get("unit", "1") for label in labels}
    if None in units or len(units) > 1:
        raise refusal(body.source, None, say("inputs.mixed_units", units=labels))
    return next(iter(units), None)
