"""Data frames as inputs. Each is written as Parquet, and is then read and checked as any file is."""

import difflib
import sys
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet

from idou.inputs.files import DataFile, find_files
from idou.inputs.problems import InputError, Problem
from idou.inputs.spec.tables import TABLES
from idou.messages import FRAME, say


def write_frames(frames: Mapping[str, Any], folder: Path) -> None:
    problems = []
    for name, frame in frames.items():
        if name not in TABLES:
            meant = difflib.get_close_matches(str(name), TABLES, n=1) or sorted(TABLES)
            problems.append(Problem(f"{name}{FRAME}", None, say("inputs.frame_of_no_table", tables=meant)))
            continue
        try:
            pyarrow.parquet.write_table(_as_text(frame), folder / f"{name}.parquet")
        except (TypeError, ValueError, pa.ArrowException) as error:
            message = say("inputs.not_a_frame", kind=type(frame).__name__, cause=str(error))
            problems.append(Problem(f"{name}{FRAME}", None, message))
    if problems:
        raise InputError(problems)


def find_frames(folder: Path) -> list[DataFile]:
    return [replace(file, name=f"{file.path.stem}{FRAME}") for file in find_files(folder)]


def _as_text(frame: Any) -> pa.Table:
    """The reader goes by text, and so equal frames of any library are one input."""
    if _is_of(frame, "pandas", "DataFrame"):
        table = _from_pandas(frame)
    else:
        table = pa.table(frame.collect() if _is_of(frame, "polars", "LazyFrame") else frame)
    return pa.table([_text_of(column).combine_chunks() for column in table.columns], table.column_names)


def _is_of(frame: Any, library: str, kind: str) -> bool:
    """idou itself needs neither library."""
    return library in sys.modules and isinstance(frame, getattr(sys.modules[library], kind))


def _text_of(column: pa.ChunkedArray) -> pa.ChunkedArray:
    if pa.types.is_floating(column.type):
        # As in pandas, NaN is a value that is not known.
        column = pc.if_else(pc.is_nan(column), None, column)
    elif pa.types.is_dictionary(column.type):
        # Arrow cannot unpack Polars' categories in one step.
        column = column.cast(pa.dictionary(column.type.index_type, pa.string()))
    return column.cast(pa.string())


def _from_pandas(frame: Any) -> pa.Table:
    """A named index, as `groupby` leaves, holds keys."""
    frame = frame.reset_index([name for name in frame.index.names if name is not None and name not in frame])
    return pa.table([_from_series(column) for _, column in frame.items()], list(map(str, frame.columns)))


def _from_series(column: Any) -> pa.Array:
    """By each cell's text where Arrow has no type for it: for periods, or ages that mix numbers and words."""
    with suppress(pa.ArrowException):
        cells = pa.array(column, from_pandas=True)
        if not isinstance(cells.type, pa.BaseExtensionType):
            return cells
    known = zip(column, column.notna(), strict=True)
    return pa.array([str(cell) if is_known else None for cell, is_known in known], pa.string())
