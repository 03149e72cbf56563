"""The rows under a header: without footnotes and totals, and with their keys as text."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs.batch import Gazetteer, Reading
from idou.inputs.formats.sheet import Sheet, blanks, decode, encode, encode_together
from idou.inputs.geography import japan
from idou.inputs.labels import read_label
from idou.inputs.numerals import is_dash, is_numeral
from idou.inputs.problems import EXAMPLES_PER_KIND, InputError, Problem, listed, refusal
from idou.inputs.spelling import plain, read_date
from idou.inputs.spreadsheet.header import Header
from idou.inputs.spreadsheet.plan import ENDS, TOTAL_AREAS, Plan

FOOTNOTE = re.compile(r"[(【]?(注|※|資料|出典|出所|備考|単位|\*|#|\d\)|(sources?|notes?|unit)\b)")
# More rows than this with one cell are not remarks.
MOST_REMARKS = 1000


def body_of(sheet: Sheet, header: Header) -> Sheet:
    body = sheet.select(slice(header.first_body_row, None))
    is_remark = np.zeros(len(body), dtype=bool)
    filled = np.sum([~blanks(column) for column in body.columns], axis=0, dtype=np.int16)
    for row in np.flatnonzero(filled == 1)[:MOST_REMARKS]:
        is_remark[row] = bool(FOOTNOTE.match(plain("".join(body.rows(row, row + 1)[0]))))
    for row in range(len(body) - 1, -1, -1):
        cells = [cell for cell in body.rows(row, row + 1)[0] if cell]
        is_prose = (
            len(cells) == 1 and sum(map(bool, header.cells)) > 2 and (" " in cells[0] or len(cells[0]) > 9)
        )
        if any(map(is_numeral, cells[1:])) or not cells or not (is_prose or FOOTNOTE.match(plain(cells[0]))):
            break
        is_remark[row] = True
    body = body.select(~is_remark) if is_remark.any() else body
    if sheet.widths is not None and body.widths is not None:
        _check_widths(body, body.widths, header, int(sheet.widths[header.row]))
    return body


def _check_widths(body: Sheet, widths: np.ndarray, header: Header, width: int) -> None:
    """A row with another number of cells has its values under the wrong headers."""
    named = max((column + 1 for column, stack in header.stacks.items() if stack), default=width)
    is_beyond_blank = all(blanks(column).all() for column in body.columns[named:])
    # Some programs end every row, or only the header, with a delimiter.
    if len(body) and widths.min() == widths.max() >= named and is_beyond_blank:
        return
    ragged = np.flatnonzero(widths != width)
    remedy = "Give every row a cell for each column, and put quotes around cells that contain a comma."
    problems = [
        Problem(
            body.source, int(body.lines[row]), f"has {widths[row]} cells where the header has {width}", remedy
        )
        for row in ragged[: 50 * EXAMPLES_PER_KIND]
    ]
    if problems:
        raise InputError(problems)


def stub_texts(body: Sheet, plan: Plan, reading: Reading) -> tuple[Sheet, dict[str, pa.Array]]:
    """The rows that are no totals over areas, and their key columns."""
    texts = {name: body.columns[column] for name, column in plan.stubs.items()}
    if plan.area_parts:
        texts["area"] = _areas(body, plan.area_parts, reading.gazetteer)
    if "year" in texts and "month" in plan.table.keys and "month" not in plan.names:
        dates = [read_date(cell) for cell in texts["year"].unique().to_pylist()]
        if any(date and date.month for date in dates):
            months = [str(date.month or "") if date else "" for date in dates]
            texts["month"] = decode(months, encode(texts["year"])[1])
    if plan.unit_column is not None:
        plan.unit = _unit(body, plan.unit_column) or plan.unit
    is_total = np.zeros(len(body), dtype=bool)
    for name in {"area", *ENDS} & set(texts) if plan.table.name != "areas" else ():
        if totals := [cell for cell in texts[name].unique().to_pylist() if plain(cell) in TOTAL_AREAS]:
            is_total |= np.asarray(pc.is_in(texts[name], pa.array(totals)), dtype=bool)
    if not is_total.any():
        return body, texts
    reading.details.append(f"left out, as totals over areas: {is_total.sum():,} rows")
    return body.select(~is_total), {name: cells.filter(~is_total) for name, cells in texts.items()}


def _areas(body: Sheet, parts: dict[str, int], gazetteer: Gazetteer) -> pa.Array:
    if len(parts) == 1:
        return body.columns[next(iter(parts.values()))]
    distinct, indices = encode_together([body.columns[column] for column in parts.values()])
    areas = []
    for cells in distinct:
        given = {role: cell for role, cell in zip(parts, cells, strict=True) if cell and not is_dash(cell)}
        code, name, prefecture = (given.get(role, "") for role in ("code", "name", "prefecture"))
        number = given.get("prefecture_code", "")
        in_japan = japan.code_of_name(prefecture) or japan.standard_codes([number]).get(number)
        if in_japan and number and code.isdigit() and len(code) <= 3:
            code = in_japan + code.zfill(3)
        if plain(name) in TOTAL_AREAS and not code:
            name = ""
        if in_japan and name and not code and not japan.code_of_name(name):
            code = japan.built_in()[in_japan]["name"] + japan.split_prefecture(name)[1]
        areas.append(code or name or in_japan or prefecture or number)
        if code and name:
            gazetteer.names.setdefault(code, name)
        is_municipality = japan.municipal_name(name) and japan.standard_codes([code])
        gazetteer.is_japanese |= bool(
            in_japan or is_municipality or japan.code_of_name(name) in japan.standard_codes([code]).values()
        )
    return decode(areas, indices)


def _unit(body: Sheet, column: int) -> int | None:
    labels = [label for label in encode(body.columns[column])[0] if label.strip()]
    units = {None if (facets := read_label(label)) is None else facets.get("unit", "1") for label in labels}
    if None in units or len(units) > 1:
        remedy = "Keep only counts of people, all in one unit: 人, 千人, persons or thousands."
        raise refusal(body.source, None, f"has the units {listed(labels)}", remedy)
    return int(units.pop() or 1) if units else None
