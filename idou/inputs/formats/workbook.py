"""Excel workbooks."""

import datetime
import io
import re
import zipfile
import zlib

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from idou.inputs import limits
from idou.inputs.files import DataFile
from idou.inputs.formats.formulas import tells_of_formulas, without_dummy_results
from idou.inputs.formats.inflation import check_inflation
from idou.inputs.formats.sheet import HEAD_ROWS, Sheet, from_rows
from idou.inputs.problems import InputError, Note, refusal
from idou.inputs.spec.side_file import SideFile
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.dates import read_date
from idou.inputs.words.labels import read_label
from idou.inputs.words.numerals import is_numeral
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import AREA_COLUMNS, COLUMNS
from idou.messages import say

# A number merged over several rows is a label, as a year is, under a key's header or this far from the left.
LABEL_COLUMNS = 2
_KEYS = {column.name for table in TABLES.values() for column in table.columns if column.is_key}
_KEY_HEADERS = set(map(plain, _KEYS)).union(AREA_COLUMNS, *(COLUMNS.get(key, ()) for key in _KEYS))
_ERROR_CELL = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?)\bt=["']e["']""")


def open_workbook(file: DataFile, content: bytes, side: SideFile) -> list[Sheet]:
    limits.check_bytes(file.name, len(content), limits.SMALLER_FILE_BYTES[".xlsx"])
    uncalculated: list[str] = []
    try:
        if content.startswith(b"PK"):
            check_inflation(file.name, content)
            content, uncalculated = _without_false_values(content)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [about.name for about in workbook.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
        if absent := [name for name in side.sheets if name not in names]:
            message = say("inputs.no_such_sheet", file=file.name, absent=absent, sheets=names)
            raise refusal(side.path(file.name), None, message)
        sheets = [_sheet(file.name, workbook.get_sheet_by_name(name)) for name in side.sheets or names]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise refusal(file.name, None, say("inputs.damaged_workbook")) from error
    # A damaged workbook can make calamine panic, which is no Exception.
    except BaseException as error:
        raise refusal(file.name, None, say("inputs.unreadable_workbook", cause=str(error))) from error
    filled = [sheet for sheet in sheets if len(sheet)]
    if len(filled) > 1:
        for sheet in filled:
            sheet.source = f"{file.name} [sheet {sheet.name}]"
    hidden = {about.name for about in workbook.sheets_metadata if about.visible != SheetVisibleEnum.Visible}
    if not side.sheets and any(sheet.name not in hidden for sheet in filled):
        for sheet in filled:
            sheet.is_hidden = sheet.name in hidden
    if uncalculated and filled:
        message = say(
            "inputs.not_calculated", file=file.name, cells=uncalculated[:100], count=len(uncalculated)
        )
        filled[0].notes.append(Note("warning", message, cause=file.name))
    return filled or sheets[:1]


def _without_false_values(content: bytes) -> tuple[bytes, list[str]]:
    """The workbook, and its cells whose formulas have no result.

    #N/A becomes text: calamine gives an empty cell, which would pass for a total, or for a flow of zero.
    """
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        telling, has_errors = {}, False
        for name in archive.namelist():
            part = archive.read(name)
            has_errors |= bool(_ERROR_CELL.search(part))
            if tells_of_formulas(name, part):
                telling[name] = part
        changed, uncalculated = without_dummy_results(telling)
        if not (has_errors or changed):
            return content, uncalculated
        rewritten = io.BytesIO()
        with zipfile.ZipFile(rewritten, "w") as copy:
            for name in set(archive.namelist()):
                copy.writestr(name, _ERROR_CELL.sub(rb'\1t="str"', changed.get(name) or archive.read(name)))
    return rewritten.getvalue(), uncalculated


def _sheet(file: str, cells: CalamineSheet) -> Sheet:
    rows: list[list[object]] = cells.to_python(skip_empty_area=False)  # type: ignore[assignment]
    for (top, left), (bottom, _) in cells.merged_cell_ranges or []:
        if top < len(rows) and left < len(rows[top]):
            label = rows[top][left]
            if bottom > top and (not is_numeral(_text(label)) or _holds_labels(rows[:HEAD_ROWS], top, left)):
                for row in rows[top + 1 : bottom + 1]:
                    row[left] = label
    sheet = from_rows(file, ((line, list(map(_text, row))) for line, row in enumerate(rows, start=1)))
    sheet.name, sheet.form, sheet.widths = cells.name, say("inputs.workbook_form"), None
    return sheet


def _holds_labels(head: list[list[object]], top: int, column: int) -> bool:
    """Of a column in which a number is merged over rows. A count is the first row's alone."""
    above = [_text(row[column]) for row in reversed(head[:top])]
    # Under a year are counts.
    if (
        column
        and above
        and read_date(next(filter(None, reversed(above)), ""))
        and not any(plain(c) in _KEY_HEADERS for c in above)
    ):
        return False
    header = next((cell for cell in above if cell and not is_numeral(cell)), "")
    return plain(header) in _KEY_HEADERS or (column < LABEL_COLUMNS and not read_label(header))


def _text(cell: object) -> str:
    if isinstance(cell, float):
        written = str(int(cell)) if cell.is_integer() else repr(cell)
        # A fourth decimal shows that the point is not a thousands mark.
        return written + "0" if written[-4:-3] == "." and "e" not in written else written
    if isinstance(cell, datetime.datetime):
        return cell.date().isoformat()
    return str(cell)
