"""A cube whose file numbers every cell, the last axis changing fastest, as PX and JSON-stat do."""

from math import prod

import numpy as np
import pyarrow as pa

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.problems import refusal
from idou.inputs.spec.office import WORLD
from idou.messages import say


def dimension(name: str, labels: list[str], codes: list[str]) -> Axis:
    """With no cells yet."""
    return Axis(name, [(label,) for label in labels], np.zeros(0, np.int32), codes=codes)


def grid_cube(
    source: str, layout: str, axes: list[Axis], cells: list[str], places: list[int] | None = None
) -> Cube:
    """A sparse file has the `places` of its cells. A cell's line is its number in the list."""
    count = stride = prod(len(axis.labels) for axis in axes)
    is_whole = len(cells) == count if places is None else all(0 <= place < count for place in places)
    if not (is_whole and cells and count < 2**63):
        raise refusal(source, None, say("inputs.cells_missing", found=len(cells), stated=count))
    numbers = np.arange(count) if places is None else np.array(places, np.int64)
    for axis in axes:
        stride //= len(axis.labels)
        axis.indices = (numbers // stride % len(axis.labels)).astype(np.min_scalar_type(len(axis.labels)))
    lines = np.arange(1, len(cells) + 1, dtype=np.int32)
    values = [pa.chunked_array([cells], pa.string())]
    return Cube(source, layout, axes, [], values, lines, is_typed=True, office=WORLD)
