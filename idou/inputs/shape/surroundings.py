"""What stands around a block: its title, its captions and its notes."""

import re

from idou.inputs.formats.cube import Cube
from idou.inputs.formats.sheet import Row, Sheet, encode
from idou.inputs.shape.block import Block
from idou.inputs.shape.body import FOOTNOTE
from idou.inputs.words.labels import is_translation, read_label, untranslated
from idou.inputs.words.text import IDEOGRAPH, plain
from idou.inputs.words.titles import read_title

_UNIT_REMARK = re.compile(r"\(?(単位[:は]?|unit:)")
_CONTINUED = re.compile(r"\s*[(（]続き[)）]")


def surroundings(block: Block, sheet: Sheet, layout: str) -> Cube:
    """A cube with no axes yet."""
    cube = Cube(sheet.source, layout, [], [], [], block.body.lines, line=block.line, sheet=sheet.name)
    cube.is_typed, cube.delimiter = sheet.is_typed, sheet.delimiter
    above = [*block.inherited, *block.above]
    lines = [
        " ".join(dict.fromkeys(_CONTINUED.sub("", cell) for cell in row if cell))
        for row in above
        if _is_worded(row)
    ]
    lines = [
        line
        for line in lines
        if not FOOTNOTE.match(plain(line))
        or line.startswith("#")
        or "unit" in read_title(line)
        or _UNIT_REMARK.match(plain(line))
    ]
    # The unit is also put beside the header, or under the table.
    remarks = [
        cell
        for row in (*block.header, *block.below[-5:])
        for cell in row
        if _UNIT_REMARK.match(plain(cell)) and len(cell) > 3
    ]
    cube.title = "\n".join(dict.fromkeys([*lines, *remarks]))
    cube.heading = cube.title
    corners = [
        cell
        for row in block.header
        for cell, is_figures in zip(row, block.is_figures, strict=True)
        if not is_figures
    ]
    cube.captions = [
        *map(_caption, above),
        *(
            c
            for c in map(untranslated, corners)
            if {"sex", "nationality"} & set(read_label(c) or ()) and _is_unused(c, block)
        ),
    ]
    cube.footnotes = [" ".join(filter(None, row)) for row in block.below]
    cube.headers = [" ".join(stack) for stack in block.stacks if stack]
    return cube


def _is_worded(row: Row) -> bool:
    """A year alone dates the table. Other bare numbers count its columns."""
    cells = list(filter(None, row))
    return len(cells) == 1 or not all(cell.isdigit() for cell in cells)


def _caption(row: Row) -> str:
    """Its words may be spread over the page, and translated."""
    cells = list(dict.fromkeys(filter(None, row)))
    is_bilingual = any(map(IDEOGRAPH.search, cells))
    return re.sub(
        r"\(-.*",
        "",
        plain(" ".join(untranslated(c) for c in cells if not (is_bilingual and is_translation(c)))),
    )


def _is_unused(corner: str, block: Block) -> bool:
    """Whether it stands over labels or nothing, and not over a column whose figures are all missing or mistyped."""
    column = next(n for row in block.header for n, cell in enumerate(row) if untranslated(cell) == corner)
    return (
        not any(block.is_figures[:column])
        and column < len(block.is_figures) - 1
        and (column == 0 or not any(encode(block.body.columns[column])[0]))
        and any(block.is_figures[column:])
    )
