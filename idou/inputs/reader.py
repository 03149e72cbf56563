"""Read one file, whatever its format: the shape of each table, the roles of its axes, and then its rows."""

from dataclasses import replace
from itertools import groupby
from pathlib import PurePosixPath
from typing import NamedTuple

import pyarrow as pa

from idou.inputs import offices
from idou.inputs.files import DataFile
from idou.inputs.formats import open_file
from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Sheet
from idou.inputs.meaning import account, read_cubes
from idou.inputs.meaning.guesses import visible
from idou.inputs.offices.jp.estat import with_hosts_named, with_preamble
from idou.inputs.offices.knowing import DOWNLOAD, knowledge_of, layout_of
from idou.inputs.problems import InputError, NoTableError, Problem
from idou.inputs.roles import cube_of, keyed_cubes
from idou.inputs.roles.sheets import name_by_sheets
from idou.inputs.shape import find_blocks
from idou.inputs.shape.block import Block
from idou.inputs.shape.figures import figures_in
from idou.inputs.shape.positional import tidied
from idou.inputs.shape.query import queried
from idou.inputs.shape.surroundings import surroundings
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.office import Survey
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import SideFile, file_of, read_side_file
from idou.messages import say


class Found(NamedTuple):
    cube: Cube
    known: Knowledge


def read_file(file: DataFile, beside: DataFile | None = None) -> Reading:
    reading = Reading()
    try:
        side = read_side_file(beside, reading.notes) if beside else SideFile()
        opened = visible(open_file(file, side, reading.notes), side, reading)
        reading.is_repeatable = not (side.query or any(isinstance(e, Sheet) and e.is_view for e in opened))
        if side.query:
            opened, side = [queried(each, side) for each in opened], side.after_query()
        reading.details += [each.form for each in opened[:1] if isinstance(each, Sheet) and each.form]
        found = _find_tables(opened, side, reading)
        _set_span([each.cube for each in found])
        name_by_sheets([each.cube for each in found], side, reading)
        for _, alike in groupby(found, _series):
            _read_together(list(alike), reading)
    except InputError as error:
        reading.problems += error.problems
    pa.default_memory_pool().release_unused()
    if beside:
        reading.details.append(say("inputs.described_by", file=beside.name))
    reading.details = list(dict.fromkeys(reading.details)) + account.statement(reading)
    return reading


def _find_tables(opened: list[Sheet | Cube], side: SideFile, reading: Reading) -> list[Found]:
    """Beside sheets of data, a workbook may have some of notes, or of other figures."""
    if isinstance(opened[0], Sheet) and (found := _by_position(opened[0], side, reading)):
        return found
    found = []
    passed: list[tuple[Sheet | Cube, list[Problem]]] = []
    for each in opened:
        own = Reading()
        try:
            if isinstance(each, Cube):
                found += _keyed(each, knowledge_of(each, side, None), own)
            else:
                found += _in_sheet(each, side, own)
        except NoTableError as error:
            passed.append((each, error.problems))
        except InputError as error:
            reading.problems += error.problems
        else:
            reading.add(own)
    if len(passed) == len(opened):
        # Of a workbook that is refused, the sheets that look like tables say why.
        problems = [problem for _, problems in passed for problem in problems]
        reading.problems += list(filter(_says_why, problems)) or problems
        return []
    for each, (problem, *_) in passed:
        reading.enter("sheets", figures_in(each.columns if isinstance(each, Sheet) else each.values))
        code = "inputs.sheet_ignored.why" if _says_why(problem) else "inputs.sheet_ignored"
        reading.warn(
            each.source, say(code, source=each.source, side=side.path(each.source), fault=problem.message)
        )
    return found


def _says_why(problem: Problem) -> bool:
    return problem.message.code != "inputs.no_table"


def _in_sheet(sheet: Sheet, side: SideFile, reading: Reading, terms: Survey | None = None) -> list[Found]:
    blocks = find_blocks(sheet, side)
    layout = layout_of([*blocks[0].above, *blocks[0].header], side)
    found: list[Found] = []
    passed: list[tuple[Block, NoTableError]] = []
    for block in map(with_hosts_named, blocks):
        cube = surroundings(block, sheet, layout[1].name if layout else DOWNLOAD)
        if layout and layout[1].has_preamble:
            preamble = [*blocks[0].above, *(row for _, row in blocks[0].strays)]
            cube = with_preamble(cube, preamble if len(block.body) else preamble + block.header)
        else:
            account.enter_strays(block, reading)
        known = knowledge_of(cube, side, layout, sheet)
        known.terms = terms or known.terms
        try:
            # Where a table is not understood, its second page alone would be a part of it.
            if passed and not found and block.inherited:
                raise passed[0][1]
            cube = cube_of(block, cube, known, reading)
            found += _keyed(cube, known, reading)
            account.enter_margins(block, cube, reading)
        except NoTableError as error:
            passed.append((block, error))
    if not found:
        raise passed[0][1]
    for block, _ in passed:
        account.enter_unread(block, reading)
    return found


def _keyed(cube: Cube, known: Knowledge, reading: Reading) -> list[Found]:
    return [Found(each, known) for each in keyed_cubes(cube, known, reading)]


def _by_position(sheet: Sheet, side: SideFile, reading: Reading) -> list[Found]:
    """Of a workbook that an office knows by its name. A side file that names a table wins."""
    name = PurePosixPath(file_of(sheet.source)).name.lower()
    for key, office in offices.known_offices().items():
        for workbook in (each for each in office.workbooks if name.startswith(each.file) and not side.table):
            country = offices.country_of(key)
            reading.gazetteer.country = country.key
            terms = Survey(table=workbook.table, constants=workbook.constants).under(side)
            found = _in_sheet(tidied(sheet, workbook, country, side), side, reading, terms)
            return [Found(replace(cube, layout=workbook.name), known) for cube, known in found]
    return []


def _set_span(cubes: list[Cube]) -> None:
    years = [int(year) for cube in cubes if not cube.table for (year,) in cube.labels_of("year") if year]
    for cube in cubes if years else ():
        cube.span = min(years), max(years)


def _series(found: Found) -> object:
    """The blocks of a published sheet are held to its survey's rules together."""
    cube = found.cube
    if cube.table:
        return id(cube)
    has_axes = [bool(cube.axis(column)) for column in ("part", "origin")]
    return cube.source, cube.constants.get("kind"), cube.constants.get("variant"), has_axes


def _read_together(alike: list[Found], reading: Reading) -> None:
    try:
        read_cubes([each.cube for each in alike], alike[0].known, reading)
    except InputError as error:
        reading.problems += error.problems
