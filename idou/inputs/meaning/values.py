"""Type a cube's labels and cells. There are far fewer distinct ones than rows, so each is parsed once."""

from collections.abc import Iterable, Mapping

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.formats.sheet import Lines, encode_pairs
from idou.inputs.problems import Problem
from idou.inputs.spec.office import Survey
from idou.inputs.spec.tables import TABLES, Column, Table
from idou.inputs.words.numerals import Numerals, decimal_mark, has_lone_space
from idou.messages import say
from idou.validation import UnfitError

ARROW_TYPES = {"varchar": pa.string(), "integer": pa.int32(), "double": pa.float64()}
# Enough distinct cells of a column to show how its numbers are written.
SAMPLE = 20_000
Mask = NDArray[np.bool_]


class Parser:
    """For one sheet. Rows with a bad cell become problems, and the rest go on to be checked."""

    def __init__(self, cube: Cube, terms: Survey, problems: list[Problem]) -> None:
        self.source, self.side_file = cube.source, terms.path(cube.source)
        # A published table's labels are read already, but for those of its cells.
        self.labels = terms.labels if cube.table else {"count": terms.labels.get("count", {})}
        self.problems = problems
        self.passed_over: list[Problem] = []
        self.numerals = Numerals(terms.decimal or "point", side_file=self.side_file, legend=cube.legend)
        self.numerals.dash_is_zero = terms.dash == "zero" or (cube.dash_is_zero and terms.dash is None)
        self.numerals.suppressed = terms.suppressed
        if not (terms.decimal or cube.is_typed):
            self._find_decimal_mark(cube)

    def tidy_rows(self, cube: Cube, table: Table) -> pa.Table:
        rows, is_bad = self._keys(cube, table.columns)
        for place, cells in enumerate(cube.values):
            name = _label(cube, "measure", place)
            column = table.column(name)
            unit = int(_label(cube, "unit", place) or 1) if column.is_people else 1
            parse = self._parse_beside if cube.is_beside else self.parse
            rows[name], bad = parse(column, Axis.of_columns(name, [cells]), cube.lines, unit)
            is_bad |= bad
        return without(pa.table(rows), is_bad)

    def facts(self, cube: Cube, keys: Iterable[Column], targets: Mapping[str, tuple[Table, str]]) -> pa.Table:
        """A row for each cell: its keys, `measure`, `value`, the `cell` as written and its `source_line`."""
        cube = cube.unpivoted()
        rows, is_bad = self._keys(cube, keys)
        measures, units = (_axis(cube, name) for name in ("measure", "unit"))
        kinds, groups = encode_pairs(measures.indices, units.indices, len(units.labels))
        values = np.full(len(cube.lines), np.nan)
        for group, (measure, unit) in enumerate(kinds):
            table, name = targets[measures.labels[measure][0]]
            column, places = table.column(name), np.flatnonzero(groups == group)
            size = int(units.labels[unit][0] or cube.constants.get("unit", "1")) if column.is_people else 1
            cells = Axis.of_columns(name if cube.table else "", [cube.values[0].take(places)])
            parse = self._parse_beside if cube.has_beside(table.name) else self.parse
            parsed, bad = parse(column, cells, cube.lines[places], size)
            values[places] = parsed.to_numpy(zero_copy_only=False)
            is_bad[places] |= bad
        names = pa.array([name for (name,) in measures.labels], pa.string())
        rows["measure"] = _expanded(names, measures.indices)
        rows |= {"value": pa.array(values, from_pandas=True), "cell": cube.values[0]}
        return without(pa.table(rows), is_bad)

    def _keys(self, cube: Cube, columns: Iterable[Column]) -> tuple[dict[str, pa.Array], Mask]:
        rows = {"source_line": pa.array(cube.lines, pa.int32())}
        is_bad = np.zeros(len(cube.lines), dtype=bool)
        for column in columns:
            if axis := cube.axis(column.name):
                rows[column.name], bad = self.parse(column, axis, cube.lines)
                is_bad |= bad
        return rows, is_bad

    def parse(self, column: Column, axis: Axis, lines: Lines, unit: int = 1) -> tuple[pa.Array, Mask]:
        """Each row's value, and whether it is bad."""
        renamed = self.labels.get(column.name, {})
        values: list[object] = [None] * len(axis.labels)
        is_bad = np.zeros(len(lines), dtype=bool)
        faults = {}
        # Nearly every count is plain digits, which need no second look.
        takes_digits = column.cells in ("count", "number") and not column.limits and not renamed
        for index, (cell,) in enumerate(axis.labels):
            if takes_digits and cell.isdigit() and cell.isascii() and len(cell) < 16:
                values[index] = float(int(cell) * unit)
                continue
            try:
                values[index] = self._value(column, renamed.get(cell, cell), unit)
            except UnfitError as error:
                faults[index] = error.message
        if faults:
            is_bad = np.isin(axis.indices, list(faults))
            places, _ = encode_pairs(axis.indices[is_bad], lines[is_bad], int(lines.max(initial=0)) + 1)
            found: dict[int, list[int]] = {}
            for index, line in places:
                found.setdefault(index, []).append(line)
            for index, own in found.items():
                subject, (cell,) = axis.name or say("inputs.the_value"), axis.labels[index]
                message = say(
                    "inputs.bad_cell", column=subject, cell=cell, fault=faults[index], key=column.name
                )
                self.problems.append(Problem(self.source, min(own), message, len(own)))
        return _expanded(pa.array(values, ARROW_TYPES[column.sql_type]), axis.indices), is_bad

    def _parse_beside(self, column: Column, axis: Axis, lines: Lines, unit: int) -> tuple[pa.Array, Mask]:
        """One bad cell puts the whole column in doubt, and leaves the sheet's subject as it is."""
        before = len(self.problems)
        values, is_bad = self.parse(column, axis, lines, unit)
        self.passed_over += self.problems[before : before + 1]
        del self.problems[before:]
        return pa.nulls(len(values), values.type) if is_bad.any() else values, np.zeros_like(is_bad)

    def _value(self, column: Column, cell: str, unit: int) -> object:
        text = cell or column.default
        if text is not None and column.sql_type == "double":
            text = self.numerals.read(text)
        if text is None:
            if column.required and column.is_key:
                raise UnfitError(say("inputs.empty_cell"))
            return None
        value = column.parse(text)
        return round(value * unit, 6) if unit != 1 and isinstance(value, float) else value

    def _find_decimal_mark(self, cube: Cube) -> None:
        cells = {cell for column in cube.values for cell in column.unique()[:SAMPLE].to_pylist()}
        table = TABLES[cube.table or "population"]
        has_unit = {*cube.labels_of("unit"), (cube.constants.get("unit", ""),)} - {("",), ("1",)}
        self.numerals.doubts_spaces = has_lone_space(cells)
        if mark := decimal_mark(cells):
            self.numerals.decimal = mark
        elif cube.delimiter == ";":
            self.numerals.doubtful_marks = ".,"
        elif any(column.is_people for column in table.columns) and not has_unit:
            # Where every thousand has a point before its last three digits, those are hardly fractions.
            plain_thousands = (c for c in cells if "," in c or len(c.strip("+- ").split(".")[0]) > 3)
            self.numerals.doubtful_marks = "" if any(plain_thousands) else "."


def without(rows: pa.Table, is_bad: Mask) -> pa.Table:
    return rows.filter(pa.array(~is_bad)) if is_bad.any() else rows


def constant(column: str, text: str, size: int) -> Axis:
    return Axis.of_cells(column, [text], np.zeros(size, np.int32))


def _axis(cube: Cube, column: str) -> Axis:
    return cube.axis(column) or constant(column, "", len(cube.lines))


def _label(cube: Cube, column: str, place: int) -> str:
    """Of one column of values."""
    axis = cube.axis(column)
    return (axis and axis.labels[axis.indices[place]][0]) or cube.constants.get(column, "")


def _expanded(values: pa.Array, indices: Lines) -> pa.Array:
    """Text stays a dictionary, which takes a fraction of the memory."""
    if values.type != pa.string():
        return values.take(indices)
    words = values.dictionary_encode()
    return pa.DictionaryArray.from_arrays(words.indices.take(indices), words.dictionary)
