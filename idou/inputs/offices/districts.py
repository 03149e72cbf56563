"""Find the districts in a town's sheet, and write each as `town›district` for `settle/districts.py`."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pyarrow as pa

from idou.inputs.formats.sheet import Sheet, blanks
from idou.inputs.layouts.header import find_header
from idou.inputs.spec.country import TOTAL, Country
from idou.inputs.spec.office import OpenData, Survey, TownWords
from idou.inputs.spec.reading import IN_TOWN, Reading
from idou.inputs.words.days import Day, day_in_name
from idou.inputs.words.labels import read_label
from idou.inputs.words.numerals import is_numeral
from idou.inputs.words.spelling import plain
from idou.inputs.words.vocabulary import AREA_COLUMNS, COLUMNS
from idou.messages import say

HEADER_ROWS = 12
# In place of the header over the sum of the districts.
WHOLE_TOWN = "all districts"
_KEYS = frozenset().union(AREA_COLUMNS, COLUMNS, *COLUMNS.values(), ["area"])


def districts_down(
    sheet: Sheet, terms: Survey, words: TownWords, town: str, reading: Reading
) -> Sheet | None:
    """Under a header such as 地区 or 町名."""
    said = set(map(plain, terms.columns))
    # Under a header that is known, such a word is the name of a scenario, an area or the like.
    header_rows = find_header(sheet, terms).first_body_row if terms.header_line else HEADER_ROWS
    found = (
        (row, column)
        for row, cells in enumerate(sheet.head[:header_rows])
        for column, cell in enumerate(cells)
        if re.fullmatch(words.districts, plain(cell))
        and plain(cell) not in said
        and sum(map(bool, cells)) > 1
    )
    row, column = next(found, (None, 0))
    if row is None:
        return None
    names = _cells(sheet, column)
    others = [c for c, cell in enumerate(sheet.head[row]) if plain(cell) in (*AREA_COLUMNS, "area")]
    towns = _cells(sheet, others[-1]) if others else [town] * len(sheet)
    # Beside other areas, such a column may as well be their name, or the region that they lie in.
    pairs = {pair for pair in zip(towns[row + 1 :], names[row + 1 :], strict=True) if all(pair)}
    if others and len(pairs) == len(dict(pairs)):
        return None
    return _placed(sheet, row, column, towns, others, words, reading)


def districts_across(sheet: Sheet, terms: Survey, words: TownWords, town: str) -> Sheet | None:
    """Across the top, where ages run down the side. The whole town's columns get no district."""
    header = find_header(sheet, terms)
    labels = {label for stack in header.stacks.values() for label in stack}
    if not any(plain(label) in COLUMNS["age"] | {"age"} for label in labels):
        return None
    if any(plain(label) in (*AREA_COLUMNS, "area") for label in labels):
        return None
    for row in range(max(header.row - 1, 0), header.first_body_row):
        cells = sheet.head[row]
        names = [cell for cell in cells[1:] if _may_be_district(cell, words)]
        if len(set(names)) > 1:
            sums = f"{words.whole}|{words.subtotal}|{re.escape(town) or '(?!)'}"
            written = {name: town + IN_TOWN + name for name in names}
            written |= {cell: WHOLE_TOWN for cell in cells if re.fullmatch(sums, plain(cell))}
            return respelt(sheet, row, written)
    return None


def _may_be_district(cell: str, words: TownWords) -> bool:
    is_other = plain(cell) in _KEYS or re.fullmatch(words.beside, plain(cell)) or is_numeral(cell)
    return bool(cell) and not is_other and read_label(cell) is None


def open_data(
    sheet: Sheet, terms: Survey, words: TownWords, country: Country, reading: Reading
) -> tuple[Sheet, list[Day]] | None:
    """The standard layout, whose every row has its town's code and its date. Towns vary its headers."""
    standard, header = words.standard, list(map(plain, sheet.head[0]))
    places = {
        part: [column for column, cell in enumerate(header) if re.fullmatch(getattr(standard, part), cell)]
        for part in ("code", "town", "date", "district", "total", "beside")
    }
    counts = [_count_label(cell, standard) for cell in header]
    if terms.columns or "male 0-4" not in counts or not all(places[part] for part in ("date", "district")):
        return None
    written, names = (
        _cells(sheet, places[p][-1]) if places[p] else [""] * len(sheet) for p in ("code", "town")
    )
    codes = country.standard_codes(set(written))
    if not codes and not any(map(country.short_name, set(names))):
        return None
    towns = [codes.get(code, name) for code, name in zip(written, names, strict=True)]
    if codes:
        reading.gazetteer.country = country.key
        reading.gazetteer.names |= {
            t: name for t, name in zip(towns, names, strict=True) if t != name and name
        }
    district, date = places["district"][0], places["date"][0]
    # A row for no district is the town's own.
    parts = ["" if part == name else part for part, name in zip(_cells(sheet, district), names, strict=True)]
    dates = _cells(sheet, date)
    days = {cell: day for cell in dict.fromkeys(dates[1:]) if (day := day_in_name(cell))}
    sheet = _with_column(sheet, date, [str(days[cell].year) if cell in days else cell for cell in dates])
    sheet = _with_column(sheet, district, [part or town for part, town in zip(parts, towns, strict=True)])
    labels = dict(enumerate(counts)) | dict.fromkeys(places["total"], "population") | {date: "year"}
    sheet = respelt(sheet, 0, {sheet.head[0][column]: label for column, label in labels.items() if label})
    others = [*places["code"], *places["town"], *places["beside"]]
    return _placed(sheet, 0, district, towns, others, words, reading), list(days.values())


def _count_label(header: str, standard: OpenData) -> str | None:
    """85歳の男性以上 and male_85_over as `male 85+`."""
    sex = next((sex for sex in ("female", "male") if re.search(getattr(standard, sex), header)), None)
    if re.search(standard.unknown_age, header):
        return sex and f"{sex} unknown"
    age = "-".join(re.findall(r"\d+", header))
    return sex and f"{sex} {age}{'+' if age and re.search(standard.open_age, header) else ''}".strip()


def _placed(
    sheet: Sheet,
    row: int,
    column: int,
    towns: list[str],
    others: list[int],
    words: TownWords,
    reading: Reading,
) -> Sheet:
    """With the districts under the header `area`, and without the `others` columns and the subtotals."""
    cells = _cells(sheet, column)
    has_counts = sum(~blanks(each) for each in sheet.columns) > np.ones(len(sheet))
    has_counts[: row + 1] = False
    # A district may be written only on the first of its rows.
    for place in np.flatnonzero(has_counts[1:] & has_counts[:-1]) + 1:
        cells[place] = cells[place] or (cells[place - 1] if cells[place - 1] != cells[row] else "")
    names = dict.fromkeys(cell for cell, counted in zip(cells, has_counts, strict=True) if counted and cell)
    sums = [name for name in names if re.fullmatch(f"{words.whole}|{words.subtotal}", plain(name))]
    wholes = [name for name in sums if re.fullmatch(words.whole, plain(name))]
    # Of several sums, only one with the town's name or none is that of all the districts.
    wholes = wholes if len(wholes) == 1 else [name for name in wholes if read_label(name) == {}]
    if subtotals := [name for name in sums if name not in wholes]:
        reading.details.append(say("inputs.areas_left_out", labels=subtotals))

    def area(name: str, town: str, is_counted: bool) -> str:
        # A merged header repeats in the rows under it.
        if name == cells[row]:
            return "area"
        if not is_counted or name in (town, ""):
            return name
        return TOTAL if name in wholes else town + IN_TOWN + name

    sheet = _with_column(sheet, column, list(map(area, cells, towns, has_counts)))
    kept = [each for place, each in enumerate(sheet.columns) if place not in others or place == column]
    widths = None if sheet.widths is None else sheet.widths - (len(sheet.columns) - len(kept))
    return replace(sheet, columns=kept, widths=widths).select(~np.isin(cells, subtotals)).without_blank_rows()


def _cells(sheet: Sheet, column: int) -> list[str]:
    return [cell.strip() for cell in sheet.columns[column].to_pylist()]


def _with_column(sheet: Sheet, column: int, cells: Sequence[str]) -> Sheet:
    columns = list(sheet.columns)
    columns[column] = pa.chunked_array([cells], pa.string())
    return replace(sheet, columns=columns)


def respelt(sheet: Sheet, row: int, words: dict[str, str]) -> Sheet:
    cells = [words.get(cell, cell) for cell in sheet.head[row]]
    columns = [
        pa.chunked_array([*column[:row].chunks, [cell], *column[row + 1 :].chunks], pa.string())
        for column, cell in zip(sheet.columns, cells, strict=True)
    ]
    return replace(sheet, columns=columns)
