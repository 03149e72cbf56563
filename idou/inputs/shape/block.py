"""One table of a sheet, with what stands around it."""

from collections.abc import Container
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from idou.inputs.formats.cube import Axis
from idou.inputs.formats.sheet import HEAD_ROWS, Row, Sheet, blanks
from idou.inputs.problems import InputError, Problem
from idou.messages import say


@dataclass(eq=False)
class Block:
    above: list[Row]
    header: list[Row]
    body: Sheet
    below: list[Row]
    # The line of each of the header's rows.
    lines: list[int]
    # Of each column, whether it has figures, and of each row.
    is_figures: list[bool]
    has_figures: NDArray[np.bool_]
    # The heading that governs each row, if the table has any.
    headings: Axis | None = None
    # What stands above an earlier header, of which this one is a continuation.
    inherited: list[Row] = field(default_factory=list)
    # The lines above the header that have figures, with their cells.
    strays: list[tuple[int, Row]] = field(default_factory=list)
    # Tables beside this one that are no part of it.
    beside: list[Sheet] = field(default_factory=list)
    is_beside_meant: bool = False
    # The lines of the body that have another number of cells than the header: each with both numbers.
    ragged: list[tuple[int, int, int]] = field(default_factory=list)

    @property
    def line(self) -> int:
        return self.lines[-1]

    @property
    def worded(self) -> set[int]:
        """The columns that have words."""
        free = (column for column, has_figures in enumerate(self.is_figures) if not has_figures)
        return {column for column in free if not blanks(self.body.columns[column][:HEAD_ROWS]).all()}

    @property
    def stacks(self) -> list[list[str]]:
        """Each column's labels, top first."""
        columns = zip(*spanned(self.header, self.worded), strict=True)
        return [[label for label in dict.fromkeys(column) if label] for column in columns]


def spanned(header: list[Row], stubs: Container[int] = ()) -> list[Row]:
    """Each label but a stub's name also over the blanks to its right, as far as the label above it goes."""
    apart, joined = (_spanned(header, stubs, over_gaps) for over_gaps in (False, True))
    # An empty column ends a label, unless the columns after it could then not be told apart.
    return joined if len(set(zip(*joined, strict=True))) > len(set(zip(*apart, strict=True))) else apart


def _spanned(header: list[Row], stubs: Container[int], over_gaps: bool) -> list[Row]:
    rows = [list(row) for row in header]
    before = [""] * len(rows)
    for column in range(len(rows[0]) if rows else 0):
        is_gap = not any(row[column] for row in rows)
        is_new_group = column - 1 in stubs or is_gap
        for row, left in zip(rows, before, strict=True):
            row[column] = row[column] or ("" if is_new_group else left)
            is_new_group |= row[column] != left
        if not (is_gap and over_gaps) or column in stubs or column - 1 in stubs:
            before = [row[column] for row in rows]
    return rows


def check_widths(block: Block) -> None:
    if block.ragged:
        raise InputError(
            Problem(block.body.source, line, say("inputs.ragged", cells=cells, width=width))
            for line, cells, width in block.ragged
        )
