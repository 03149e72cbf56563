"""The first step of reading a sheet: where its tables are, by which cells have figures.

figures.py     which cells have figures
header.py      the rows of a table's header
body.py        the rows under it: its figures, the headings that govern them, and its notes
folds.py       tables side by side
positional.py  a workbook whose office knows its columns by their place, made a plain sheet
query.py       the side file's query, whose result is a plain sheet
"""

from idou.inputs.formats.sheet import Sheet
from idou.inputs.problems import refusal
from idou.inputs.shape.block import Block
from idou.inputs.shape.body import block_under
from idou.inputs.shape.folds import side_by_side
from idou.inputs.shape.header import find_header, is_title
from idou.inputs.spec.side_file import SideFile
from idou.messages import say


def find_blocks(sheet: Sheet, side: SideFile) -> list[Block]:
    """One for each header, from the top down and then from the left."""
    if not len(sheet) or not sheet.columns:
        raise refusal(sheet.source, None, say("inputs.empty_sheet"))
    blocks: list[Block] = []
    start = 0
    while start < len(sheet):
        rest = sheet.select(slice(start, None)) if start else sheet
        block, taken = block_under(rest, find_header(rest, SideFile() if start else side))
        # A table that goes on under a second header keeps its title.
        if blocks and not any(map(is_title, block.above)):
            block.inherited = blocks[-1].inherited + blocks[-1].above
            _name_corner(block, blocks[-1])
        blocks += side_by_side(block)
        start += taken
    return blocks


def _name_corner(block: Block, before: Block) -> None:
    """A second header may leave out the names of the columns of labels."""
    for column, (stack, earlier) in enumerate(zip(block.stacks, before.stacks, strict=False)):
        if stack:
            return
        block.header[-1][column] = " ".join(earlier)
