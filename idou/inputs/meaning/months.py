"""Whether the dates in a table of events are months, or only ways to write a year."""

from dataclasses import replace

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.problems import Note, refusal
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import file_of
from idou.inputs.spec.tables import Table
from idou.inputs.words.dates import are_year_ends, are_year_spans, read_date
from idou.messages import say


def with_months(cube: Cube, table: Table, reading: Reading) -> Cube:
    """2020年4月 among the years also gives the month."""
    years, months = cube.axis("year"), cube.axis("month")
    if years is None or "month" not in table.keys or "month" in cube.constants:
        return cube
    if months:
        return _without_spans(cube, years, months)
    cells = [cell for (cell,) in years.labels]
    dates = list(map(read_date, cells))
    if quarters := [cell for cell, date in zip(cells, dates, strict=True) if date and date.quarter]:
        raise refusal(cube.source, None, say("inputs.quarters_of_events", labels=quarters))
    monthly = {cell: date for cell, date in zip(cells, dates, strict=True) if date and date.month}
    if not monthly:
        return cube
    about = {"source": cube.source, "labels": list(monthly)}
    is_one_month = len({date.month for date in monthly.values()}) == 1
    if are_year_ends(monthly) or (are_year_spans(monthly) and sum(map(bool, dates)) > 1):
        reading.details.append(say("inputs.dates_are_years", labels=list(monthly)))
        return cube
    if is_one_month and not any("月" in cell and "日" not in cell for cell in monthly):
        reading.notes.append(Note("warning", say("inputs.one_month", **about), cause=file_of(cube.source)))
    axis = Axis.of_cells("month", [str(date.month or "") if date else "" for date in dates], years.indices)
    return replace(cube, down=[*cube.down, axis])


def _without_spans(cube: Cube, years: Axis, months: Axis) -> Cube:
    """Headers such as 2009-10 and 2010-11 were each read alone, as a year and a month."""
    if not all(any(axis is each for each in cube.across) for axis in (years, months)):
        return cube
    pairs = {
        (years.labels[y][0], months.labels[m][0]) for y, m in zip(years.indices, months.indices, strict=True)
    }
    if len(pairs) > 1 and are_year_spans([f"{year}-{month:0>2}" for year, month in pairs if month]):
        return replace(cube, across=[axis for axis in cube.across if axis is not months])
    return cube
