"""Read one file, whatever its layout."""

import pyarrow as pa

from idou.inputs.batch import Reading
from idou.inputs.files import DataFile
from idou.inputs.formats import open_sheets
from idou.inputs.formats.sheet import Sheet
from idou.inputs.official.estat_json import json_cube
from idou.inputs.official.layouts import official_cubes
from idou.inputs.official.reader import read_official
from idou.inputs.problems import InputError, Note
from idou.inputs.side_file import SideFile, read_side_file, suggest
from idou.inputs.spreadsheet import read_spreadsheet
from idou.inputs.spreadsheet.tables import NoTableError


def read_file(file: DataFile, beside: DataFile | None = None) -> Reading:
    reading = Reading()
    try:
        side = read_side_file(beside) if beside else SideFile()
        if file.path.suffix.lower() == ".json":
            read_official(file.name, [json_cube(file)], side, reading)
        else:
            _read_sheets(open_sheets(file, side), side, reading)
    except InputError as error:
        reading.problems += error.problems
    pa.default_memory_pool().release_unused()
    if beside:
        reading.details.append(f"described by {beside.name}")
    reading.details = list(dict.fromkeys(reading.details))
    return reading


def _read_sheets(sheets: list[Sheet], side: SideFile, reading: Reading) -> None:
    reading.details.append(sheets[0].form)
    found = [official_cubes(sheet, is_described=bool(side.table or side.columns)) for sheet in sheets]
    years = [year for cubes in found for cube in cubes for year in cube.years()]
    for cube in (cube for cubes in found for cube in cubes if years):
        cube.span = min(years), max(years)
    unread = []
    for sheet, cubes in zip(sheets, found, strict=True):
        try:
            if cubes:
                read_official(sheet.source, cubes, side, reading)
            else:
                read_spreadsheet(sheet, side, reading)
        except NoTableError as error:
            unread.append((sheet, error))
        except InputError as error:
            reading.problems += error.problems
    # Beside sheets of data, a workbook may have one of notes.
    for sheet, refused in unread:
        if len(unread) == len(sheets):
            reading.problems += refused.problems
        else:
            remedy = f"To choose the sheets, {suggest(sheet.source, 'sheets: [NAME, ...]')}."
            message = f"data/{sheet.source} fits no input table, and is not read. {remedy}"
            reading.notes.append(Note("warning", "sheet_ignored", message))
