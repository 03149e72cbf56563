"""The account of a file's figures: each is read, or left out for a reason that `idou check` states.

Figures are counted on both sides of each stage, so a new layout or rule needs nothing to be in the account.
A figure is a cell with a number that is no label, as years, ages and codes are.
"""

from idou.inputs.formats.cube import Cube
from idou.inputs.shape.block import Block
from idou.inputs.shape.figures import figures_in
from idou.inputs.shape.header import YEAR
from idou.inputs.spec.reading import Reading
from idou.inputs.words.numerals import is_numeral
from idou.messages import Message, say

# In the order in which they are stated. Their words are `inputs.account.<reason>`.
REASONS = ("read", "totals", "areas", "labels", "unplaced", "rules", "columns", "rows", "margins", "sheets")


def statement(reading: Reading) -> list[Message]:
    """What was left out, and the account in one line, if the file has figures and could be read."""
    counts = reading.account
    if reading.problems or not counts:
        return []
    left_out = {"inputs.labels_left_out": reading.left_out, "inputs.areas_left_out": reading.left_out_areas}
    lines = [say(code, labels=list(dict.fromkeys(labels))) for code, labels in left_out.items() if labels]
    total = sum(counts.values())
    if total == counts.get("read"):
        return [*lines, say("inputs.account.all_read", count=total)]
    parts = [say(f"inputs.account.{reason}", count=counts[reason]) for reason in REASONS if reason in counts]
    return [*lines, say("inputs.account", count=total, parts=parts)]


def enter_margins(block: Block, cube: Cube, reading: Reading) -> None:
    """The numbers around a block that are no labels, and the tables beside it."""
    cells = (cell for row in (*block.above, *block.below) for cell in row)
    reading.enter("margins", sum(is_numeral(cell) and not YEAR.fullmatch(cell) for cell in cells if cell))
    notes = len(block.below) - int((~block.has_figures).sum())
    if notes > 0 and (cube.table or cube.down):
        reading.details.append(say("inputs.footnotes_left_out", count=notes))
    count = sum(figures_in(each.columns) for each in block.beside)
    reading.enter("areas" if block.is_beside_meant else "columns", count)
    if count and not block.is_beside_meant:
        reading.warn(cube.source, say("inputs.columns_ignored.beside", source=cube.source, count=count))


def enter_strays(block: Block, reading: Reading) -> None:
    """Rows of figures above the header."""
    if block.strays:
        cells = (cell for _, row in block.strays for cell in row)
        count = sum(is_numeral(cell) for cell in cells if cell)
        _tell_of_rows(block, len(block.strays), *block.strays[0], count, reading)


def enter_unread(block: Block, reading: Reading) -> None:
    """A table that is of no input table, on a sheet with one that is."""
    if count := figures_in(block.body.columns):
        _tell_of_rows(block, len(block.body), int(block.body.lines[0]), block.body.head[0], count, reading)


def _tell_of_rows(
    block: Block, rows: int, line: int, first: list[str], figures: int, reading: Reading
) -> None:
    source, start = block.body.source, " ".join(filter(None, first))
    reading.enter("rows", figures)
    reading.warn(source, say("inputs.rows_not_read", source=source, count=rows, line=line, start=start))
