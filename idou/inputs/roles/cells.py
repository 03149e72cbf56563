"""An input column's labels, as the cells of that column."""

import re
from dataclasses import replace

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.roles.meanings import is_no_count, run_of_ages
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import IGNORE
from idou.inputs.words.dates import as_a_date
from idou.inputs.words.days import day_in_name
from idou.inputs.words.labels import read_label
from idou.inputs.words.languages import TOTALS, says
from idou.inputs.words.text import plain
from idou.validation import UnfitError


def as_cells(axis: Axis, cube: Cube, known: Knowledge, reading: Reading) -> Axis:
    """An input column's cells stay as they are written, but for those that only another language can read."""
    if ignored := [old for old, new in known.terms.labels.get(str(axis.column), {}).items() if new == IGNORE]:
        axis.meanings = [None if text in ignored else {} for text in axis.texts]
    if axis.column == "month" and not axis.meanings and any(plain(text) in TOTALS for text in axis.texts):
        axis.meanings = [None if plain(text) in TOTALS else {} for text in axis.texts]
    if axis.role is None:
        return axis
    column = next(table.column(name) for table in known.tables for name in table.keys if name == axis.column)
    if axis.role == "age" and known.tables[0].derived:
        axis = _in_years_of_life(axis)
    said = known.terms.labels.get(column.name, {})
    run = (
        run_of_ages([said.get(t, t) for t in axis.texts], axis, known, cube, reading)
        if axis.role == "age"
        else {}
    )

    def cell(text: str) -> str:
        if said.get(text, text) in run or text in said or not text:
            return run.get(said.get(text, text), text)
        try:
            column.parse(text)
        except UnfitError:
            facets, day = read_label(as_a_date(text)), day_in_name(text) if known.town else None
            if axis.role == "time" and facets and "year" in facets and set(facets) <= {"year", "month"}:
                return f"{facets['year']}年{facets['month']}月" if "month" in facets else facets["year"]
            if axis.role == "time":
                return str(day.year) if day else text
            if facets is not None and set(facets) <= {str(axis.role)}:
                return facets.get(str(axis.role), "total")
        return text

    if axis.role == "time" and known.town and known.town.has_days:
        cube.days = [day for text in axis.texts if (day := day_in_name(text)) and day.month]
    meanings = axis.meanings or [
        None if is_no_count(t, axis, is_down=True) and t not in said else {} for t in axis.texts
    ]
    axis = replace(axis, labels=[(cell(text),) for text in axis.texts])
    return replace(axis, meanings=meanings) if None in meanings else axis


def _in_years_of_life(axis: Axis) -> Axis:
    """A life table may start with weeks and months, each unit written once, and call its ages years."""
    texts = (
        [axis.texts[index] for index in axis.indices] if any(says("infancy", t) for t in axis.texts) else []
    )
    if texts:
        cells, is_infant = [], False
        for text in texts:
            is_infant = says("infancy", text) or (is_infant and text.strip().isdecimal())
            cells.append((IGNORE if is_infant else text,))
        fresh = Axis.of_labels(axis.name, cells)
        axis = replace(axis, labels=fresh.labels, indices=fresh.indices)
        axis.meanings = [None if text == IGNORE else {} for text in axis.texts]
    return replace(
        axis, labels=[(re.sub(r"\(?年\)?", "歳", plain(t)) if "年" in t else t,) for t in axis.texts]
    )
