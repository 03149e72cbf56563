"""Tables are kept by year. A count's day is recorded beside them, and a fiscal year becomes a finding."""

import re
from dataclasses import replace

import numpy as np

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.meaning.values import constant
from idou.inputs.problems import Note
from idou.inputs.spec.side_file import file_of
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.dates import read_date
from idou.inputs.words.days import day_in
from idou.inputs.words.text import plain
from idou.messages import say

FISCAL_YEAR = re.compile(r"年度(?!末)|fiscal year|\bfy ?\d")
_DAY = re.compile(r"(\d{1,2})月(\d{1,2})日")
_MOVES = ("in_migrants", "out_migrants")


def tell_of_register(cube: Cube, notes: list[Note]) -> None:
    """A register counts on a day of its own, and has beside that the events of the year that led up to it."""
    if (year := cube.constants.get("year")) is None:
        return
    if day := _DAY.search(plain(cube.title)):
        cube.days = [(int(year), int(day[1]), int(day[2]))]
        notes.append(
            Note(
                "note",
                say("inputs.counted_on", source=cube.source, month=int(day[1]), day=int(day[2])),
                year=int(year),
            )
        )
    measures = {measure for (measure,) in cube.labels_of("measure")} - {"", "population", "households"}
    if measures and FISCAL_YEAR.search(plain(" ".join([cube.title, *cube.labels]))):
        notes.append(fiscal_year(cube.source, cause="register"))
    if measures & set(_MOVES) and "entries" not in measures:
        notes.append(
            Note("warning", say("inputs.moves_include_abroad", source=cube.source), cause="register")
        )


def by_calendar_year(cube: Cube, notes: list[Note]) -> Cube:
    """Of events by fiscal year, the months from April on can be given their calendar year. Others cannot."""
    if "month" not in TABLES[str(cube.table)].keys or not len(cube.lines):
        return cube
    labels = [cell for (cell,) in cube.labels_of("year")]
    if not FISCAL_YEAR.search(plain(" | ".join([cube.title, *cube.headers, *labels]))):
        return cube
    # A date such as 2020年4月 is of the calendar, whatever the title.
    if any((date := read_date(cell)) and date.month and "年度" not in cell for cell in labels):
        return cube
    numbers = [plain(cell).removesuffix("月").lstrip("0") for (cell,) in cube.labels_of("month")]
    if next(filter(None, numbers), None) != "4" or "" in numbers:
        notes.append(fiscal_year(cube.source))
        return cube
    cube = cube.unpivoted()
    years = cube.axis("year") or constant("year", cube.constants["year"], len(cube.lines))
    is_next = next(axis for axis in cube.down if axis.column == "month").where(
        n in ("1", "2", "3") for n in numbers
    )
    cells = [
        str(date.year + shift) if (date := read_date(cell)) else cell
        for (cell,) in years.labels
        for shift in (0, 1)
    ]
    calendar = Axis.of_cells("year", cells, 2 * years.indices.astype(np.int32) + is_next)
    return replace(cube, down=[*(axis for axis in cube.down if axis.column != "year"), calendar])


def days_of(cube: Cube) -> list[tuple[int | None, int, int]]:
    """When a population was counted: as its sheet says, else as its survey or side file, else its title."""
    if cube.days:
        return list(cube.days)
    if cube.month:
        return [(None, cube.month, 1)]
    day = day_in(cube.title)
    return [day] if day else []


def fiscal_year(source: str, cause: str | None = None) -> Note:
    return Note("warning", say("inputs.fiscal_year", source=source), cause=cause or file_of(source))
