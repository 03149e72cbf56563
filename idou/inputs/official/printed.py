"""Tables laid out for the eye: titles, a header of several rows, labels down the left, and notes."""

import re

import numpy as np

from idou.inputs.formats.sheet import Sheet, encode
from idou.inputs.headers import stacked_labels
from idou.inputs.labels import read_label
from idou.inputs.numerals import is_marker, is_numeral
from idou.inputs.official.areas import is_area_label, without_code
from idou.inputs.official.cube import Axis, Cube, Label
from idou.inputs.official.estat import AREA_ROLES
from idou.inputs.official.surveys import axis_role
from idou.inputs.spelling import plain, years_in
from idou.inputs.vocabulary import SYNONYMS

Row = list[str]
_NOTE = re.compile(r"\(?(注|※|\d\))")
_CODE = re.compile(r"r?\d+[a-z]?")
# The English line of a bilingual header adds nothing to the Japanese one.
_TRANSLATION = re.compile(r"[A-Za-z][A-Za-z ,.()'-]*")


def printed_cubes(sheet: Sheet, layout: str, heading: str = "", rows_are: str = "地域") -> list[Cube]:
    """A sheet may hold several blocks, each under a header of its own."""
    rows = sheet.rows(0, len(sheet))
    cubes: list[Cube] = []
    header: list[Row] = []
    top, title = 0, ""
    while found := _next_body(rows, top):
        start, stop, width = found
        titles, own_header = _split_head(rows[top:start], width)
        header = own_header or header
        title = title or " ".join(titles)
        # A numbered column, such as the year, is a label if its header says so.
        while width < len(rows[0]) and any(
            axis_role(row[width]) in ("time", "ignored") for row in header[-2:]
        ):
            width += 1
        block = sheet.select(slice(start, stop))
        body = block.select(np.array([any(row[width:]) for row in rows[start:stop]]))
        down = _stub_axes(body, header, width, rows_are)
        columns = [column for column in range(width, len(rows[0])) if any(row[column] for row in header)]
        across = _header_axes(stacked_labels(header, columns), down[0].name)
        years = years_in(sheet.name) or years_in(title)
        values = [body.columns[column] for column in columns]
        cubes.append(
            Cube(
                layout, down, across, values, body.lines, heading or title, title, {}, next(iter(years), None)
            )
        )
        top = stop
    return cubes


def _is_value(cell: str) -> bool:
    return cell.isdigit() or is_numeral(cell) or is_marker(cell)


def _label_width(row: Row) -> int:
    return max((column + 1 for column, cell in enumerate(row) if cell and not _is_value(cell)), default=0)


def _is_data(row: Row) -> bool:
    width = _label_width(row)
    has_area = any(is_area_label(cell) or plain(cell) in SYNONYMS["total"] for cell in row[:width] if cell)
    return has_area and any(row[width:])


def _next_body(rows: list[Row], top: int) -> tuple[int, int, int] | None:
    """The first row, the row after the last, and the number of columns of labels."""
    start = next((row for row in range(top, len(rows)) if _is_data(rows[row])), None)
    if start is None:
        return None
    widths = sorted(_label_width(row) for row in rows[start : start + 200] if _is_data(row))
    # One bad cell must not pass for a label.
    width = widths[len(widths) * 3 // 4]
    for stop in range(start + 1, len(rows)):
        labels, cells = rows[stop][:width], [cell for cell in rows[stop][width:] if cell]
        if cells and not any(map(_is_value, cells[:2])) and not any(map(is_area_label, labels)):
            return start, stop, width
    return start, len(rows), width


def _split_head(rows: list[Row], width: int) -> tuple[list[str], list[Row]]:
    titles: list[str] = []
    header: list[Row] = []
    for row in rows:
        filled = [column for column, cell in enumerate(row) if cell]
        spans_all = filled == [width] and read_label(row[width]) is not None
        is_remark = not header and len(filled) < 3 and any(len(row[column]) > 15 for column in filled)
        names_an_end = bool(re.fullmatch("移動[前後]の住所地", plain(row[filled[0]])))
        if spans_all or names_an_end or (len(filled) > 1 and not is_remark):
            header.append(row)
        else:
            titles += [row[column] for column in filled if not _NOTE.match(plain(row[column]))]
    return titles, header


def _stub_axes(body: Sheet, header: list[Row], width: int, rows_are: str) -> list[Axis]:
    """The area first, from all the columns that describe it."""
    axes: list[Axis] = []
    areas: list[int] = []
    codes: list[int] = []
    for column in range(width):
        name = next((row[column] for row in reversed(header) if not row[column].isascii()), "")
        labels = [label.strip() for label in encode(body.columns[column])[0] if label.strip()]
        role = axis_role(name)
        if role == "ignored" or not labels:
            continue
        are_codes = 2 * sum(bool(_CODE.fullmatch(plain(label))) for label in labels) >= len(labels)
        if are_codes and (role not in ("time", "age") or "コード" in name) and not _are_years(labels):
            codes.append(column)
        elif 2 * sum(map(is_area_label, labels)) >= len(labels) or (role in AREA_ROLES and not are_codes):
            # A code belongs to the labels that follow it.
            areas += [*codes, column]
            codes = []
        else:
            axes.append(Axis.of_columns(name, body, [column]))
            codes = []
    # The corner names the columns above and the rows below.
    ends = [cell for row in header for cell in row[:width] if len(re.findall("移動[前後]", plain(cell))) == 1]
    return [Axis.of_columns(ends[-1] if ends else rows_are, body, areas + codes or [0]), *axes]


def _are_years(labels: list[str]) -> bool:
    return all(re.fullmatch(r"(19|20)\d\d", label) for label in labels)


def _header_axes(stacks: dict[int, list[str]], rows_are: str) -> list[Axis]:
    """What each column counts and, in a matrix, which area it is for."""
    other_end = {"origin": "移動後の住所地", "destination": "移動前の住所地"}.get(axis_role(rows_are) or "")
    labels: list[Label] = []
    areas: list[Label] = []
    for stack in stacks.values():
        stack = [label for label in stack if axis_role(label) not in ("origin", "destination")]
        # Bare numbers are codes, or levels of indentation.
        words = [label for label in stack if not label.isdigit() or _are_years([label])]
        words = [label for label in words if not _TRANSLATION.fullmatch(label)]
        codes = [label for label in stack if label.isdigit() and label not in words]
        places = [label for label in words if other_end and read_label(without_code(label)) is None]
        labels.append(tuple(label for label in words if label not in places))
        areas.append((*codes[-1:], *places) if places else ("総数",))
    across = [Axis.of_labels("", labels)]
    return [*across, Axis.of_labels(other_end, areas)] if other_end else across
