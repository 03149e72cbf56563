"""Tables side by side, each with labels of its own down its left."""

from dataclasses import replace

import numpy as np
import pyarrow as pa

from idou.inputs.formats.sheet import Row, Sheet, blanks
from idou.inputs.shape.block import Block, spanned
from idou.inputs.words.labels import read_label
from idou.inputs.words.text import plain

# This many rows show whether two columns have the same labels.
SAMPLE = 200


def side_by_side(block: Block) -> list[Block]:
    """A list that is folded under one header is unfolded. Labels that come again for the eye are dropped."""
    starts = _starts(block)
    if len(starts) < 2:
        return [block]
    stops = [*starts[1:], len(block.is_figures)]
    parts = [_part(block, list(range(start, stop))) for start, stop in zip(starts, stops, strict=True)]
    for part, caption in zip(parts, _own_captions(block, starts), strict=True):
        part.above = [[caption]] if caption else []
    width = max(
        column + 1 for column in range(stops[0] - starts[0]) if any(r[column] for r in parts[0].header)
    )
    blocks, beside = [_part(parts[0], list(range(width)))], []
    for part in parts[1:]:
        own = _part(part, list(range(min(width, len(part.is_figures)))))
        alike = next((each for each in blocks if _labels(each.header) == _labels(own.header)), None)
        if alike is None or alike.above != own.above:
            blocks.append(part)
        elif _shared(alike.body.columns[0], own.body.columns[0]) > 0.5:
            beside.append(part.body)
        else:
            blocks[blocks.index(alike)] = _joined(alike, own)
            beside.append(_part(part, list(range(width, len(part.is_figures)))).body)
    if not beside and _are_pages(parts):
        return [_part(block, [c for c in range(stops[-1]) if c not in starts[1:]])]
    # What stands over a table that is left out says nothing of the others.
    end = min(
        (start for start, part in zip(starts, parts, strict=True) if part.body in beside), default=stops[-1]
    )
    above = [row[:end] if any(row[:end]) else row for row in block.above]
    blocks = [
        replace(each, above=above[: len(above) - len(each.above)] + each.above)
        for each in blocks
        if any(each.is_figures[1:])
    ]
    if not blocks:
        return [block]
    blocks[0].beside = [each for each in beside if not all(blanks(column).all() for column in each.columns)]
    return blocks


def _own_captions(block: Block, starts: list[int]) -> list[str]:
    """The line above may have a sex or a year over each table."""
    captions = [row[start] for row in block.above[-1:] for start in starts]
    are_labels = len(set(captions)) == len(starts) and all(map(read_label, captions))
    return captions if are_labels else [""] * len(starts)


def _are_pages(parts: list[Block]) -> bool:
    """Of one table, each with the same rows, and whose upper labels may span them."""
    has_upper_labels = len(parts[0].header) > 1 and not all(each.header[0][0] for each in parts)
    labels = [each.body.columns[0] for each in parts]
    return has_upper_labels and all(_shared(labels[0], each) > 0.9 for each in labels)


def _starts(block: Block) -> list[int]:
    """The first column that has a name, and those with that name again."""
    names = [plain(next(filter(None, reversed(column)), "")) for column in zip(*block.header, strict=True)]
    first = next((column for column, name in enumerate(names) if name), 0)
    again = [column for column, name in enumerate(names) if name == names[first]]
    is_corner = names[first] and all(blanks(column[:SAMPLE]).all() for column in block.body.columns[:first])
    return again if is_corner and all(np.diff(again) > 1) and again[-1] < len(names) - 1 else []


def _part(block: Block, columns: list[int]) -> Block:
    body = replace(block.body, columns=[block.body.columns[column] for column in columns], widths=None)
    header = [[row[column] for column in columns] for row in block.header]
    is_figures = [block.is_figures[column] for column in columns]
    is_filled = np.any([~blanks(column) for column in body.columns[1:]], axis=0) if columns[1:] else False
    return replace(
        block, header=header, body=body, is_figures=is_figures, has_figures=block.has_figures & is_filled
    )


def _labels(header: list[Row]) -> list[list[str]]:
    return [list(map(plain, row)) for row in spanned(header)]


def _shared(first: pa.ChunkedArray, second: pa.ChunkedArray) -> float:
    """The share of the second column's labels that the first has."""
    ones, others = ({cell.strip() for cell in each[:SAMPLE].to_pylist()} - {""} for each in (first, second))
    return len(ones & others) / max(len(others), 1)


def _joined(first: Block, second: Block) -> Block:
    pairs = zip(first.body.columns, second.body.columns, strict=True)
    columns = [pa.chunked_array([*one.chunks, *other.chunks], pa.string()) for one, other in pairs]
    body: Sheet = replace(
        first.body, columns=columns, lines=np.concatenate([first.body.lines, second.body.lines])
    )
    has_figures = np.concatenate([first.has_figures, second.has_figures])
    kept = has_figures | ~blanks(columns[0])
    headings = first.headings
    if headings and second.headings:
        headings = replace(
            headings, indices=np.concatenate([headings.indices, second.headings.indices])
        ).take(kept)
    return replace(first, body=body.select(kept), has_figures=has_figures[kept], headings=headings)
