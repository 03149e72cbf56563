"""Excel workbooks."""

import datetime
import io
import re
import zipfile
import zlib

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from idou.inputs import limits
from idou.inputs.files import DataFile
from idou.inputs.formats.inflation import check_inflation
from idou.inputs.formats.sheet import Sheet, from_rows
from idou.inputs.problems import InputError, refusal
from idou.inputs.spec.side_file import SideFile
from idou.messages import say

# A number merged over several rows is a label, such as a year, only this far from the left.
LABEL_COLUMNS = 2
_ERROR_CELL = re.compile(rb"""(<(?:\w+:)?c\s[^<>]*?)\bt=["']e["']""")


def open_workbook(file: DataFile, side: SideFile) -> list[Sheet]:
    limits.check_bytes(file.name, file.path.stat().st_size, limits.SMALLER_FILE_BYTES[".xlsx"])
    content = file.path.read_bytes()
    try:
        if content.startswith(b"PK"):
            check_inflation(file.name, content)
            content = _with_errors_as_text(content)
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
    return filled or sheets[:1]


def _with_errors_as_text(content: bytes) -> bytes:
    """calamine gives #N/A as an empty cell, which would pass for a total, or for a flow of zero."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if not any(_ERROR_CELL.search(archive.read(part)) for part in archive.infolist()):
            return content
        rewritten = io.BytesIO()
        with zipfile.ZipFile(rewritten, "w") as copy:
            for name in set(archive.namelist()):
                copy.writestr(name, _ERROR_CELL.sub(rb'\1t="str"', archive.read(name)))
    return rewritten.getvalue()


def _sheet(file: str, cells: CalamineSheet) -> Sheet:
    rows: list[list[object]] = cells.to_python(skip_empty_area=False)  # type: ignore[assignment]
    for (top, left), (bottom, _) in cells.merged_cell_ranges or []:
        if top < len(rows) and left < len(rows[top]):
            label = rows[top][left]
            if isinstance(label, str) or left < LABEL_COLUMNS:
                for row in rows[top + 1 : bottom + 1]:
                    row[left] = label
    sheet = from_rows(file, ((line, list(map(_text, row))) for line, row in enumerate(rows, start=1)))
    sheet.name, sheet.form, sheet.widths = cells.name, say("inputs.workbook_form"), None
    return sheet


def _text(cell: object) -> str:
    if isinstance(cell, float):
        written = str(int(cell)) if cell.is_integer() else repr(cell)
        # A fourth decimal shows that the point is not a thousands mark.
        return written + "0" if written[-4:-3] == "." and "e" not in written else written
    if isinstance(cell, datetime.datetime):
        return cell.date().isoformat()
    return str(cell)
