"""A cube whose file lists every cell in order, the last axis changing fastest, as PX and JSON-stat do."""

from math import prod
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.limits import check_cells
from idou.inputs.problems import refusal
from idou.inputs.spec.office import WORLD, Role
from idou.messages import say


class Dimension(NamedTuple):
    name: str
    labels: list[str]
    codes: list[str]
    role: Role | None = None


def cell_count(source: str, dimensions: list[Dimension]) -> int:
    count = prod(len(dimension.labels) for dimension in dimensions)
    check_cells(source, count, 1)
    return count


def grid_cube(source: str, layout: str, dimensions: list[Dimension], cells: list[str]) -> Cube:
    """A cell's line is its number in the list."""
    count = stride = cell_count(source, dimensions)
    if len(cells) != count or not count:
        raise refusal(source, None, say("inputs.cells_missing", found=len(cells), stated=count))
    numbers, down = np.arange(count, dtype=np.int32), []
    for name, labels, codes, role in dimensions:
        stride //= len(labels)
        indices = numbers // stride % len(labels)
        down.append(Axis(name, [(label,) for label in labels], indices, role=role, codes=codes))
    values = [pa.chunked_array([cells], pa.string())]
    return Cube(source, layout, down, [], values, numbers + 1, is_typed=True, office=WORLD)
