"""One area's figures as a workbook: a sheet for each, with a chart that Excel can edit."""

from dataclasses import dataclass, field
from itertools import groupby
from math import ceil
from pathlib import Path
from typing import Any

import xlsxwriter
from rich.cells import cell_len

from idou.messages import say
from idou.report.contents import Area, Contents
from idou.report.figures import Figure
from idou.report.workbook_charts import CHART_ROWS, CHART_WIDTH, add_charts

# In characters of a column's width.
WIDEST_TEXT, NARROWEST_NUMBER, PAGE_WIDTH = 70, 13, 110
PIXELS_IN_A_CHARACTER = 7
LINE_POINTS = 15
STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "size": 14},
    "finding": {"bold": True, "text_wrap": True},
    "note": {"font_color": "#55626f", "text_wrap": True},
    "heading": {"bold": True, "bg_color": "#e8f3fa", "bottom": 1, "text_wrap": True},
    "text": {"text_wrap": True, "align": "left"},
}


def write_workbook(contents: Contents, area: Area, path: Path) -> None:
    synthetic = str(say("report.synthetic")) if contents.is_synthetic else ""
    # A map would only repeat a table that has its own sheet.
    figures = (figure for figure in contents.document(area) if figure.kind != "map")
    with xlsxwriter.Workbook(path, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": str(say("report.title", name=area.name))})
        for definition, own in groupby(figures, lambda figure: figure.definition):
            choices = list(own)
            sheet = _Sheet(workbook, workbook.add_worksheet(definition.words("sheet")), _widths(choices))
            for figure in choices:
                sheet.say(str(say("report.title_of", title=area.name, choice=figure.title)), "title")
                sheet.say(synthetic, "finding")
                sheet.say(figure.finding, "finding")
                sheet.say(figure.scope, "note")
                sheet.add(figure, area)
                sheet.say(figure.notes, "note")
                sheet.say(contents.credits[definition.name], "note")
                sheet.row += 1
            sheet.finish(is_one_page=len(choices) == 1 and choices[0].is_chart)


@dataclass
class _Sheet:
    workbook: Any
    sheet: Any
    widths: list[int]
    row: int = 0
    breaks: list[int] = field(default_factory=list)

    def say(self, text: str, style: str) -> None:
        if text:
            if style == "title" and self.row:
                self.breaks.append(self.row)
            self.sheet.merge_range(self.row, 0, self.row, len(self.widths) - 1, "", self._format(style))
            self.sheet.write_string(self.row, 0, text, self._format(style))
            self._end_row([(text, sum(self.widths))], tallest=1.5 if style == "title" else 1)

    def add(self, figure: Figure, area: Area) -> None:
        """The chart stands above its numbers."""
        chart_row = self.row
        self.row += CHART_ROWS if figure.is_chart else 0
        unit = figure.definition.words("unit")
        self.say(str(say("report.unit", unit=unit)) if unit else "", "note")
        top = self.row
        for column, (heading, digits) in enumerate(zip(figure.headings, figure.digits, strict=True)):
            align = "left" if digits is None else "right"
            self.sheet.write_string(top, column, heading, self._format("heading", align=align, indent=1))
        self._end_row(list(zip(figure.headings, self.widths, strict=False)))
        for line in figure.rows:
            for column, (cell, digits) in enumerate(zip(line, figure.digits, strict=True)):
                self._write(column, cell, digits)
            self._end_row([each for each in zip(line, self.widths, strict=False) if isinstance(each[0], str)])
        if figure.is_chart:
            add_charts(self.workbook, self.sheet, figure, area.name, chart_row, top, len(self.widths))
        elif len(figure.rows) > 25:
            self.sheet.repeat_rows(top)

    def finish(self, is_one_page: bool) -> None:
        for column, width in enumerate(self.widths):
            self.sheet.set_column(column, column, width)
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(9)
        self.sheet.print_area(0, 0, self.row, len(self.widths) - 1)
        self.sheet.set_h_pagebreaks(self.breaks)
        self.sheet.fit_to_pages(1, int(is_one_page))

    def _write(self, column: int, cell: Any, digits: int | None) -> None:
        ruled = {"bottom": 1, "bottom_color": "#dde2e7", "indent": 1}
        if digits is None:
            write = self.sheet.write_number if isinstance(cell, int | float) else self.sheet.write_string
            write(self.row, column, "" if cell is None else cell, self._format("text", **ruled))
        else:
            style = self._format(
                "text", **ruled, align="right", num_format=f"#,##0.{'0' * digits}".rstrip(".")
            )
            self.sheet.write(self.row, column, cell, style)

    def _end_row(self, texts: list[tuple[str, int]], tallest: float = 1) -> None:
        """Not every program makes a row as tall as its wrapped text, and a caveat must not be cut."""
        lines = max(
            (ceil(1.1 * tallest * cell_len(text) / max(width - 3, 1)) for text, width in texts), default=1
        )
        self.sheet.set_row(self.row, min(409, tallest * LINE_POINTS * max(lines, 1) + 3))
        self.row += 1

    def _format(self, style: str, **more: Any) -> Any:
        return self.workbook.add_format({"valign": "top"} | STYLES[style] | more)


def _widths(figures: list[Figure]) -> list[int]:
    """Of the grid's columns, and of one more where they leave the text or a chart too little room."""
    widths = [NARROWEST_NUMBER] * max(len(figure.headings) for figure in figures)
    for figure in figures:
        for column, heading in enumerate(figure.headings):
            longest = max(cell_len(str(row[column] or "")) for row in figure.rows)
            widths[column] = min(max(widths[column], longest + 5, cell_len(heading) // 2 + 5), WIDEST_TEXT)
    rest = max(PAGE_WIDTH, CHART_WIDTH // PIXELS_IN_A_CHARACTER) - sum(widths)
    return [*widths, rest] if rest > 0 else widths
