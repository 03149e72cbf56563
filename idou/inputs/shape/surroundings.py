"""What stands around a block: its title, its captions and its notes."""

import re
from collections.abc import Iterator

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
    lines = filter(_is_of_the_title, map(_line, filter(_is_worded, above)))
    # The unit is also put beside the header, or under the table.
    cells = (cell for row in (*block.header, *block.below[-5:]) for cell in row)
    units = [cell for cell in cells if _UNIT_REMARK.match(plain(cell)) and len(cell) > 3]
    cube.title = cube.heading = "\n".join(dict.fromkeys([*lines, *units]))
    cube.captions = [*map(_caption, above), *_corners(block)]
    cube.footnotes = [" ".join(filter(None, row)) for row in block.below]
    cube.headers = [" ".join(stack) for stack in block.stacks if stack]
    return cube


def _line(row: Row) -> str:
    return " ".join(dict.fromkeys(_CONTINUED.sub("", cell) for cell in row if cell))


def _is_of_the_title(line: str) -> bool:
    is_unit = "unit" in read_title(line) or _UNIT_REMARK.match(plain(line))
    return bool(is_unit) or line.startswith("#") or not FOOTNOTE.match(plain(line))


def _is_worded(row: Row) -> bool:
    """A year alone dates the table. Other bare numbers count its columns."""
    cells = list(filter(None, row))
    return len(cells) == 1 or not all(cell.isdigit() for cell in cells)


def _caption(row: Row) -> str:
    """Its words may be spread over the page, and translated."""
    cells = list(dict.fromkeys(filter(None, row)))
    is_bilingual = any(map(IDEOGRAPH.search, cells))
    own = (untranslated(cell) for cell in cells if not (is_bilingual and is_translation(cell)))
    return re.sub(r"\(-.*", "", plain(" ".join(own)))


def _corners(block: Block) -> Iterator[str]:
    """A sex or a nationality over the rows' labels is the table's. Over missing figures it is a header."""
    for column in range(block.is_figures.index(True) if any(block.is_figures) else 0):
        if column == 0 or not any(encode(block.body.columns[column])[0]):
            cells = (untranslated(row[column]) for row in block.header)
            yield from (cell for cell in cells if {"sex", "nationality"} & set(read_label(cell) or ()))
