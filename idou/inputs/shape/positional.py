"""A workbook whose columns are known only by their place, rewritten as a tidy sheet."""

import re
from collections.abc import Iterator

from idou.inputs.formats.sheet import Row, Sheet, from_rows
from idou.inputs.problems import refusal
from idou.inputs.spec.country import Country
from idou.inputs.spec.office import Workbook
from idou.inputs.spec.side_file import SideFile
from idou.inputs.words.text import plain
from idou.messages import say


def tidied(sheet: Sheet, workbook: Workbook, country: Country, side: SideFile) -> Sheet:
    """A row with no area code is a footnote. Of a span of years, the last counts."""
    width = max(block.column + len(block.ages) for block in workbook.blocks)
    body = sheet.select(sheet.lines >= workbook.first_line)
    lines = list(zip(body.lines.tolist(), body.rows(0, len(body)), strict=True))
    codes = country.standard_codes({row[workbook.area_column] for _, row in lines})
    lines = [(line, row) for line, row in lines if row[workbook.area_column] in codes]
    misfit = say("inputs.not_positional", layout=workbook.name, line=workbook.first_line, columns=width)
    if not lines or len(sheet.columns) < width:
        raise refusal(sheet.source, None, misfit)
    years = {line: re.findall(r"\d{4}", plain(row[workbook.year_column]))[-1:] for line, row in lines}
    if undated := [line for line, year in years.items() if not year]:
        raise refusal(sheet.source, undated[0], misfit)
    if min(years.values()) != [str(workbook.first_year)] and "name" not in side.constants:
        message = say("inputs.no_edition", survey=workbook.name, side=side.path(sheet.source))
        raise refusal(sheet.source, None, message)
    values = list(dict.fromkeys(block.value for block in workbook.blocks))

    def rows() -> Iterator[tuple[int, Row]]:
        yield workbook.first_line - 1, ["area", "year", "sex", "age", *values]
        for line, row in lines:
            cells: dict[tuple[str, str], dict[str, str]] = {}
            for block in workbook.blocks:
                for age, cell in zip(block.ages, row[block.column :], strict=False):
                    cells.setdefault((block.sex, age), {})[block.value] = cell
            keys = [codes[row[workbook.area_column]], *years[line]]
            for labels, found in cells.items():
                yield line, [*keys, *labels, *(found.get(value, "") for value in values)]

    tidy = from_rows(sheet.source, rows())
    tidy.is_typed = sheet.is_typed
    return tidy
