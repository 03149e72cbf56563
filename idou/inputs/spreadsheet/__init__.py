"""Read a sheet of the user's own making: a tidy table, or one with years, ages or areas across the top."""

from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs import numerals
from idou.inputs.batch import Batch, Reading
from idou.inputs.formats.sheet import Sheet, decode, encode
from idou.inputs.problems import InputError, Note, listed
from idou.inputs.rows import typed_rows
from idou.inputs.side_file import SideFile, suggest
from idou.inputs.spreadsheet.body import body_of, stub_texts
from idou.inputs.spreadsheet.header import find_header
from idou.inputs.spreadsheet.plan import Plan
from idou.inputs.spreadsheet.tables import header_problems, plans_for

# Enough distinct cells of a column to show how its numbers are written.
SAMPLE = 20_000


def read_spreadsheet(sheet: Sheet, side: SideFile, reading: Reading) -> None:
    header = find_header(sheet, side)
    plans = plans_for(sheet, header, side)
    if problems := [problem for plan in plans for problem in header_problems(sheet, header, plan, side)]:
        raise InputError(problems)
    body = body_of(sheet, header)
    if remarks := len(sheet) - header.first_body_row - len(body):
        reading.details.append(f"left out, as footnotes: {remarks:,} rows")
    ignored = [
        header.label(column) or f"column {column + 1}"
        for column in plans[0].ignored
        if all(column in plan.ignored for plan in plans)
        and (header.label(column) or _holds_data(body, column))
    ]
    if ignored:
        tables = " or ".join(plan.table.name for plan in plans)
        message = f"data/{sheet.source}: not columns of {tables}, so not read: {listed(ignored)}."
        reading.notes.append(Note("warning", "columns_ignored", message))
    for plan in plans:
        rows = _rows(body, plan, side, reading)
        batch = Batch(
            plan.table.name, rows, sheet.source, plan.layout, side.priority or 0, ignored, side.within
        )
        reading.batches.append(batch)
        reading.details += plan.details
        if plan.direction_is_assumed:
            remedy = "Write origin or destination in its corner."
            message = f"data/{sheet.source}: the matrix is read with origins down the side. {remedy}"
            reading.notes.append(Note("warning", "direction_assumed", message))


def _holds_data(body: Sheet, column: int) -> bool:
    """Whether a column with no header is more than blanks or row numbers."""
    cells = [cell.strip() for cell in encode(body.columns[column])[0]]
    counting = ([str(row + start) for row in range(len(cells))] for start in (0, 1))
    return any(cells) and cells not in counting


def _rows(body: Sheet, plan: Plan, side: SideFile, reading: Reading) -> pa.Table:
    body, stubs = stub_texts(body, plan, reading)
    style = _numerals(body, plan, side)
    parts = []
    for block in plan.blocks:
        texts = {name: pa.repeat(text, len(body)) for name, text in (plan.constants | block.keys).items()}
        texts |= stubs | {name: body.columns[column] for name, column in block.values.items()}
        for name, labels in side.labels.items():
            if name in texts:
                distinct, indices = encode(texts[name])
                texts[name] = decode([labels.get(cell.strip(), cell) for cell in distinct], indices)
        rows, problems = typed_rows(
            body.source, plan.table, texts, body.lines, style, block.unit or plan.unit
        )
        parts.append(_without_empty_diagonal(rows, plan))
        reading.problems += problems
    if style.markers_met:
        has_dash = any(map(numerals.is_dash, style.markers_met))
        advice = f" If a dash means zero, {suggest(body.source, 'dash: zero')}." if has_dash else ""
        message = f"data/{body.source}: read as not known: {listed(sorted(style.markers_met))}.{advice}"
        if plan.layout != "matrix" or any(part[plan.table.values[0]].null_count for part in parts):
            reading.notes.append(Note("note", "markers_read", message))
    return pa.concat_tables(parts)


def _without_empty_diagonal(rows: pa.Table, plan: Plan) -> pa.Table:
    if plan.layout != "matrix":
        return rows
    field = pc.field
    return rows.filter((field("origin") != field("destination")) | field(plan.table.values[0]).is_valid())


def _numerals(body: Sheet, plan: Plan, side: SideFile) -> numerals.Numerals:
    style = numerals.Numerals(side.decimal or "point", dash_is_zero=side.dash == "zero")
    if side.decimal or body.is_typed:
        return style
    columns = [column for block in plan.blocks for column in block.values.values()]
    cells = {cell for column in columns for cell in body.columns[column].unique()[:SAMPLE].to_pylist()}
    if mark := numerals.decimal_mark(cells):
        return replace(style, decimal=mark)
    style.remedy = f"To say which, {suggest(body.source, 'decimal: comma')}, or `decimal: point`."
    are_people = plan.unit == 1 and any(map(plan.table.counts, plan.table.columns))
    if body.delimiter == ";":
        style.doubtful_marks = ".,"
    elif are_people and not any(block.unit for block in plan.blocks):
        # Where every thousand has a point before its last three digits, those are hardly fractions of people.
        has_plain_thousands = any("," in cell or len(cell.strip("+- ").split(".")[0]) > 3 for cell in cells)
        style.doubtful_marks = "" if has_plain_thousands else "."
    return style
