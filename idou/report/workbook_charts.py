"""A figure's chart as one of Excel's own, drawn from the cells of its sheet."""

from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from idou.messages import say
from idou.report.figures import Figure
from idou.report.palette import BLUE, GREY, INK, RULE, Look, looks

CHART_WIDTH, CHART_HEIGHT, CHART_ROWS = 760, 400, 21
TYPES = {
    "lines": {"type": "scatter", "subtype": "straight_with_markers"},
    "path": {"type": "scatter", "subtype": "straight_with_markers"},
    "scatter": {"type": "scatter"},
    "stacked": {"type": "column", "subtype": "stacked"},
    "columns": {"type": "column"},
    "ranking": {"type": "column"},
    "bars": {"type": "bar"},
    "pyramid": {"type": "bar"},
}


@dataclass(frozen=True)
class _Grid:
    sheet: Any
    top: int
    rows: int

    def heading(self, column: int) -> list[Any]:
        return [self.sheet.name, self.top, column]

    def cells(self, column: int) -> list[Any]:
        return [self.sheet.name, self.top + 1, column, self.top + self.rows, column]


def add_charts(
    workbook: Any, sheet: Any, figure: Figure, own_name: str, row: int, top: int, free_column: int
) -> None:
    """At `row`, from the grid whose headings are at `top`."""
    if figure.kind not in TYPES:
        return
    grid = _Grid(sheet, top, len(figure.rows))
    chart = workbook.add_chart(TYPES[figure.kind])
    across: dict[str, Any] = {"name": figure.headings[0], "label_position": "low"}
    up: dict[str, Any] = {"name": figure.definition.words("unit"), "label_position": "low"}
    if figure.kind in ("path", "scatter"):
        chart.add_series(_points(grid, figure))
        across["name"], up["name"] = figure.headings[1:3]
    else:
        for column, look in enumerate(looks(figure.styles), 1):
            series = {"name": grid.heading(column), "categories": grid.cells(0), "values": grid.cells(column)}
            if figure.kind == "pyramid":
                series |= _side(grid, figure, column, look, free_column + column)
            else:
                series |= _drawn(figure, look, own_name)
            chart.add_series(series)
    if figure.kind == "lines":
        first, last = figure.rows[0][0], figure.rows[-1][0]
        across |= {"min": first, "max": last, "num_format": "0"} | (
            {"major_unit": 1} if last - first < 13 else {}
        )
    if figure.kind == "pyramid":
        up["num_format"] = "#,##0;#,##0"
    elif (
        figure.kind != "scatter"
        and min(cell for line in figure.rows for cell in line[1:] if cell is not None) >= 0
    ):
        up["min"] = 0
    up["major_gridlines"] = {"visible": True, "line": {"color": RULE}}
    if TYPES[figure.kind]["type"] == "bar":
        across, up = up, across | {"reverse": figure.kind == "bars", "interval_unit": 1}
    chart.set_x_axis(across | {"name_font": {"bold": False}})
    chart.set_y_axis(up | {"name_font": {"bold": False}})
    chart.show_blanks_as("span")
    title = str(say("report.title_of", title=own_name, choice=figure.title))
    # A name that starts like a formula would be taken for one.
    chart.set_title({"name": f" {title}" if title.startswith("=") else title, "name_font": {"size": 12}})
    chart.set_legend({"position": "none" if figure.kind in ("path", "scatter", "ranking") else "bottom"})
    chart.set_size({"width": CHART_WIDTH, "height": CHART_HEIGHT})
    sheet.insert_chart(row, 0, chart, {"y_offset": 6, "description": figure.finding, "object_position": 2})


def _drawn(figure: Figure, look: Look, own_name: str) -> dict[str, Any]:
    colour: dict[str, Any] = {"color": look.colour}
    if figure.kind == "lines":
        line = {**colour, "width": 1.75, "dash_type": "dash" if look.is_dashed else "solid"}
        return {"line": line, "marker": {"type": "circle", "size": 4, "fill": colour, "border": colour}}
    points: list[dict[str, Any] | None] = [
        {"fill": {"color": INK}} if x == own_name and figure.kind == "ranking"
        else {"fill": {**colour, "transparency": 45}} if figure.counted_until and x > figure.counted_until
        else None
        for x, *_ in figure.rows
    ]  # fmt: skip
    return {"fill": colour, "gap": 40, "points": points}


def _side(grid: _Grid, figure: Figure, column: int, look: Look, spare: int) -> dict[str, Any]:
    """Men's bars run left, from a column of formulas beside the page, so that the counts stay positive."""
    style = figure.styles[column - 1] or ""
    colour = {"color": look.colour}
    drawn: dict[str, Any] = {"gap": 10, "overlap": 100, "fill": colour}
    if style.startswith("other"):
        drawn |= {"fill": {"none": True}, "border": {**colour, "width": 1.25}}
    if not style.endswith("female"):
        grid.sheet.write_string(grid.top, spare, str(say("report.for_chart")))
        for row, line in enumerate(figure.rows, grid.top + 1):
            grid.sheet.write_formula(
                row, spare, f"=-{xl_rowcol_to_cell(row, column)}", None, -(line[column] or 0)
            )
        drawn["values"] = grid.cells(spare)
    return drawn


def _points(grid: _Grid, figure: Figure) -> dict[str, Any]:
    marker = {"type": "circle", "size": 6, "fill": {"color": BLUE}, "border": {"color": BLUE}}
    series: dict[str, Any] = {"categories": grid.cells(1), "values": grid.cells(2), "marker": marker}
    if figure.kind == "path":
        years = [{"value": str(year)} for year, *_ in figure.rows]
        series["line"] = {"color": GREY, "width": 1.25}
        series["data_labels"] = {"value": True, "position": "above", "custom": years}
    return series
