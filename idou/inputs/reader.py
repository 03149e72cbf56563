"""Read one file, whatever its format and layout."""

from dataclasses import replace
from pathlib import PurePosixPath

import numpy as np
import pyarrow as pa

from idou.inputs import offices
from idou.inputs.files import DataFile
from idou.inputs.formats import open_file
from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Sheet
from idou.inputs.layouts import labelled_cubes, likely_layouts
from idou.inputs.layouts.choice import NoTableError, starts_with_header
from idou.inputs.layouts.header import find_header
from idou.inputs.layouts.named import named_cubes
from idou.inputs.layouts.positional import tidied
from idou.inputs.layouts.query import queried
from idou.inputs.meaning import account, read_labelled, read_named
from idou.inputs.meaning.guesses import visible, year_from_name
from idou.inputs.meaning.periods import by_calendar_year, register_cube
from idou.inputs.offices import world
from idou.inputs.offices.heading import constants_of, terms_of
from idou.inputs.offices.towns import TownSheet, town_sheet
from idou.inputs.problems import InputError, Note
from idou.inputs.spec.office import AREA_ROLES, WORLD, Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import SideFile, file_of, read_side_file
from idou.inputs.words.spelling import read_date
from idou.messages import say


def read_file(file: DataFile, beside: DataFile | None = None) -> Reading:
    reading = Reading()
    try:
        side = read_side_file(beside, reading.notes) if beside else SideFile()
        opened = visible(open_file(file, side), side, reading)
        reading.is_repeatable = not (side.query or any(isinstance(e, Sheet) and e.is_view for e in opened))
        if side.query:
            opened, side = [queried(each, side) for each in opened], side.after_query()
        for cube in (each for each in opened if isinstance(each, Cube)):
            if cube.office == WORLD:
                world.read_cube(cube, side, reading)
            else:
                _read_official([_with_roles(cube)], side, reading)
        sheets = [each for each in opened if isinstance(each, Sheet)]
        if sheets and not _read_by_position(sheets[0], side, reading):
            _read_sheets(sheets, side, reading)
    except InputError as error:
        reading.problems += error.problems
    pa.default_memory_pool().release_unused()
    if beside:
        reading.details.append(say("inputs.described_by", file=beside.name))
    reading.details = list(dict.fromkeys(reading.details)) + account.statement(reading)
    return reading


def _read_by_position(sheet: Sheet, side: SideFile, reading: Reading) -> bool:
    """Whether it is of a workbook that an office knows by name. A side file that names a table wins."""
    name = PurePosixPath(file_of(sheet.source)).name.lower()
    for key, office in offices.known_offices().items():
        for workbook in (each for each in office.workbooks if name.startswith(each.file) and not side.table):
            country = offices.country_of(key)
            reading.gazetteer.country = country.key
            terms = Survey(table=workbook.table, constants=workbook.constants).under(side)
            tidy = tidied(sheet, workbook, country, side)
            for cube in named_cubes(tidy, terms, offices.is_place_name, reading):
                read_named(replace(cube, layout=workbook.name), terms, offices.COUNTRIES, reading)
            return True
    return False


def _read_sheets(sheets: list[Sheet], side: SideFile, reading: Reading) -> None:
    reading.details += filter(None, [sheets[0].form])
    found = [_recognise(sheet, side) for sheet in sheets]
    _set_span([cube for cubes, _ in found for cube in cubes])
    unread = []
    for sheet, (cubes, survey) in zip(sheets, found, strict=True):
        try:
            if cubes:
                _read_official(cubes, side, reading)
                account.enter_rest(sheet, cubes, reading)
                reading.notes += year_from_name(sheet, cubes, side)
            else:
                _read_own(sheet, survey, side, reading)
        except NoTableError as error:
            account.enter_rest(sheet, [], reading)
            unread.append((sheet.source, error))
        except InputError as error:
            reading.problems += error.problems
    # Beside sheets of data, a workbook may have one of notes.
    for source, refused in unread:
        if len(unread) == len(sheets):
            reading.problems += refused.problems
        else:
            message = say("inputs.sheet_ignored", source=source, side=side.path(source))
            reading.notes.append(Note("warning", message, cause=file_of(source)))


def _read_own(sheet: Sheet, survey: Survey, side: SideFile, reading: Reading) -> None:
    if cubes := world.read_known(sheet, side, reading):
        return account.enter_rest(sheet, cubes, reading)
    terms = survey.under(side)
    own = TownSheet(sheet, terms, offices.is_place_name)
    for key, office in offices.known_offices().items():
        own = town_sheet(own, office.towns, offices.country_of(key), reading) if office.towns else own
    try:
        cubes = named_cubes(own.sheet, own.terms, own.is_place, reading)
    except InputError as error:
        return account.enter_rest(sheet, world.read_refused(sheet, side, error, reading), reading)
    for cube in cubes:
        dated = by_calendar_year(own.with_kind(cube, reading), own.sheet, reading.notes)
        read_named(dated, own.terms, offices.COUNTRIES, reading)
    account.enter_rest(own.sheet, cubes, reading)
    reading.notes += year_from_name(sheet, cubes, terms)


def _recognise(sheet: Sheet, side: SideFile) -> tuple[list[Cube], Survey]:
    """The sheet's cubes in an office's layout. With none, its headers are read on the survey's terms."""
    is_headed = starts_with_header(sheet, side, offices.is_place_name)
    header = {"header_line": int(sheet.lines[0])} if is_headed else {}
    header_rows = find_header(sheet, side.model_copy(update=header)).first_body_row if is_headed else 0
    for key, office in () if side.query else offices.known_offices().items():
        for layout in likely_layouts(sheet, office, bool(side.table or side.columns), header_rows):
            if layout.shape == "named":
                return [], (office.survey(layout.survey) or Survey()).model_copy(update=header)
            if cubes := labelled_cubes(sheet, layout, office, offices.country_of(key)):
                return [replace(cube, office=key) for cube in cubes], Survey()
    return [], Survey().model_copy(update=header)


def _with_roles(cube: Cube) -> Cube:
    """A format may know that an axis has areas. Its office knows the rest, as which end of a move."""
    for axis in cube.axes:
        role = offices.known_offices()[str(cube.office)].role_of(axis.name)
        axis.role = role if role in AREA_ROLES else axis.role or role
    _set_span([cube])
    return cube


def _set_span(cubes: list[Cube]) -> None:
    times = [axis for cube in cubes for axis in cube.down if axis.role == "time"]
    dates = (read_date(axis.labels[used][-1]) for axis in times for used in np.unique(axis.indices))
    headers = (part for cube in cubes for axis in cube.across for label in axis.labels for part in label)
    years = [date.year for date in (*dates, *map(read_date, headers)) if date]
    for cube in cubes if years else ():
        cube.span = min(years), max(years)


def _read_official(cubes: list[Cube], side: SideFile, reading: Reading) -> None:
    key = str(cubes[0].office)
    office, country = offices.known_offices()[key], offices.country_of(key)
    terms = terms_of(cubes[0], office, side)
    reading.gazetteer.country = country.key
    cubes = [replace(cube, constants=constants_of(cube, office, terms)) for cube in cubes]
    if terms.is_register:
        cubes = [register_cube(cube, reading.notes) for cube in cubes]
    read_labelled(cubes, terms, office, country, reading)
