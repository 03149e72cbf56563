"""From a sheet to cubes. A sheet is of the first layout of an office that it fits, or else `named`.

named      headers that name an input table's columns: long, wide or a matrix
printed    laid out for the eye, with labels down the left and a header of several rows
yearbook   the same in two languages, typeset as pages
database   e-Stat's database download, whose axes across the top are named in one column
long       e-Stat's one value to a row
unmarked   e-Stat's older download, which does not name its axes
dashboard  e-Stat's dashboard
small_areas  the census's districts, from e-Stat's map service

A workbook that is known only by its name and the place of its columns is made tidy by `positional.py`.

Each shape only finds its header. `blocks.py` stacks its labels and drops the footnotes under it.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Sheet
from idou.inputs.layouts.estat import database_download, long_download
from idou.inputs.layouts.estat_other import dashboard_download, unmarked_download
from idou.inputs.layouts.printed import printed_cubes
from idou.inputs.layouts.small_areas import small_area_download
from idou.inputs.layouts.yearbook import yearbook_cubes
from idou.inputs.spec.country import Country
from idou.inputs.spec.office import Layout, Office
from idou.inputs.words.spelling import plain

TOP_ROWS = 12
# What the header of these shapes has, however far down it lies.
HEADER_MARKS = {"database": r"\| /", "long": r"\bvalue\b"}
SHAPES = {
    "printed": printed_cubes,
    "yearbook": yearbook_cubes,
    "database": database_download,
    "long": long_download,
    "unmarked": unmarked_download,
    "dashboard": dashboard_download,
    "small_areas": small_area_download,
}


def likely_layouts(sheet: Sheet, office: Office, is_described: bool, header_rows: int) -> Iterator[Layout]:
    """With `is_described`, the user's side file wins over a mere likeness.

    Where the sheet is known to start with so many `header_rows`, only they can show a layout.
    """
    rows = sheet.head[: header_rows or TOP_ROWS]
    top = " | ".join(plain(cell) for row in rows for cell in row if cell)
    for layout in office.layouts if len(sheet) else ():
        is_likeness = layout.shape not in ("database", "long")
        patterns = [*layout.top, HEADER_MARKS.get(layout.shape, "") if header_rows else ""]
        if all(re.search(pattern, top) for pattern in patterns) and not (is_described and is_likeness):
            yield layout


def labelled_cubes(sheet: Sheet, layout: Layout, office: Office, country: Country) -> list[Cube]:
    """Of any shape but `named`. Nothing, if the sheet does not have that shape."""
    if len(sheet.columns) < 3:
        return []
    cubes = SHAPES[layout.shape](sheet, layout, office, country)
    return [
        replace(cube, survey=layout.survey, constants=layout.constants | cube.constants) for cube in cubes
    ]
