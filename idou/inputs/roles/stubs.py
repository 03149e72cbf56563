"""A yearbook's first columns, whose dates are written for the eye, made plain columns of labels."""

import re
from dataclasses import replace
from itertools import takewhile

import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs.roles.columns import Column
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.words.dates import carried_down, read_date, years_in
from idou.inputs.words.labels import read_label
from idou.inputs.words.text import IDEOGRAPH, plain

# A longer table is not typeset.
MOST_ROWS = 2000


def with_plain_stubs(columns: list[Column], title: str, known: Knowledge) -> list[Column]:
    if not columns or not 0 < len(columns[0].cells) <= MOST_ROWS:
        return columns
    first, *others = _with_whole_dates(columns)
    return [*_with_breakdown_apart(_dated_by_title(first, title), known), *others]


def _with_cells(column: Column, cells: list[str]) -> Column:
    return replace(column, cells=pa.chunked_array([cells], pa.string()), has_figures=False)


def _with_whole_dates(columns: list[Column]) -> list[Column]:
    """A date may be set in two or three cells, as 昭和, 55 and 年."""
    firsts = [column.cells[0].as_py() for column in columns[:3]]
    size = 3 if firsts[2:] in (["年"], ["年度"]) else 2
    is_split = len(columns) > size and firsts[1].isdecimal() and not firsts[0].isdecimal()
    has_one_header = all(column.stack in ([], columns[0].stack) for column in columns[1:size])
    if not (is_split and has_one_header and read_date("".join(firsts[:size]))):
        return columns
    cells = pc.binary_join_element_wise(*(column.cells for column in columns[:size]), "")
    return [_with_cells(columns[0], cells.to_pylist()), *columns[size:]]


def _dated_by_title(column: Column, title: str) -> Column:
    """Under 令和4年10月～令和5年9月, the months from 10月 start in the first of its two years."""
    years, (first, *others) = years_in(title), column.cells.to_pylist()
    is_span = len(years) == 2 and years[1] == years[0] + 1
    if not (is_span and re.fullmatch(r"\d\d?月", plain(first)) and f"年{plain(first)}" in plain(title)):
        return column
    return _with_cells(column.renamed("year"), [f"{years[0]}年{first}", *others])


def _with_breakdown_apart(column: Column, known: Knowledge) -> list[Column]:
    """Some years, and under them the wards or the ages of the last one."""
    cells = column.cells.to_pylist()
    if known.is_published or not IDEOGRAPH.search(cells[0]):
        return [column]
    dated = carried_down(cells)
    years = list(takewhile(read_date, dated))
    parts = dated[len(years) :]
    if not years or len(parts) < 2 or any(map(read_date, parts)):
        return [column]
    if all("age" in (read_label(part) or ()) for part in parts):
        name, whole = "age", "total"
    elif all(re.fullmatch(known.town_words.ward, plain(part)) for part in parts):
        name, whole = "", ""
    else:
        return [column]
    return [
        _with_cells(column.renamed("year"), [*years, *[years[-1]] * len(parts)]),
        _with_cells(replace(column.renamed(name), name=name or "#1"), [*[whole] * len(years), *parts]),
    ]
