"""One area's figures as a workbook: a sheet for each, with a chart that Excel can edit."""

from math import ceil
from pathlib import Path
from typing import Any

import xlsxwriter
from rich.cells import cell_len

from idou.messages import say
from idou.report.area.charts import PALETTE
from idou.report.area.figures import Document, Figure

# The title and the note stand above the table.
TOP = 3
WIDEST = 80
LINE_POINTS = 16
CHARTS = {
    "lines": {"type": "scatter", "subtype": "straight_with_markers"},
    "path": {"type": "scatter", "subtype": "straight_with_markers"},
    "stacked": {"type": "column", "subtype": "stacked"},
    "columns": {"type": "column"},
    "bars": {"type": "bar"},
    "pyramid": {"type": "bar"},
}


def write_area_workbook(document: Document, path: Path) -> None:
    with xlsxwriter.Workbook(path, {"in_memory": True}) as workbook:
        _write_first_sheet(workbook, document)
        for figure in document.figures:
            if figure.section != "notes":
                sheet = _add_sheet(workbook, figure.words("sheet"), document, figure.words("title"))
                sheet.write_string(1, 0, figure.words("note"))
                grid = figure.grid()
                _write_grid(workbook, sheet, TOP, grid, 1 if figure.kind == "table" else figure.digits)
                _fit(sheet, TOP, grid, _widths(grid))
                sheet.freeze_panes(0, 1)
                if figure.kind != "table":
                    sheet.insert_chart(TOP + len(grid) + 1, 0, _chart(workbook, sheet.name, figure))


def _write_first_sheet(workbook: Any, document: Document) -> None:
    sheet = _add_sheet(workbook, str(say("area.first_sheet")), document, str(say("area.section.headlines")))
    headings = [str(say(f"area.column.{name}")) for name in ("topic", "figure", "caveat")]
    blocks: list[tuple[str, list[list[Any]]]] = [("", [headings, *map(list, document.headlines)])]
    for figure in document.figures:
        if figure.section == "notes":
            blocks.append((figure.words("title"), [[""] * (3 - len(line)) + line for line in figure.grid()]))
    if document.missing:
        lacking = [[each.words("title"), "", each.words("needs")] for each in document.missing]
        blocks.append((str(say("area.section.missing")), [[headings[0], "", headings[2]], *lacking]))
    row = 1
    for title, grid in blocks:
        sheet.write_string(row, 0, title, workbook.add_format({"bold": True}))
        _write_grid(workbook, sheet, row + 1, grid, 0)
        _fit(sheet, row + 1, grid, [40, 16, 90])
        row += len(grid) + 2


def _add_sheet(workbook: Any, name: str, document: Document, title: str) -> Any:
    sheet = workbook.add_worksheet(name)
    label = str(say("area.synthetic_short")) if document.is_synthetic else ""
    sheet.write_string(
        0, 0, f"{document.name}: {title}{label}", workbook.add_format({"bold": True, "size": 14})
    )
    sheet.set_paper(9)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 1)
    return sheet


def _write_grid(workbook: Any, sheet: Any, top: int, grid: list[list[Any]], digits: int) -> None:
    plain = {"align": "left", "valign": "top", "text_wrap": True, "indent": 1}
    marked = {"bold": True, "bg_color": "#e8f3fa", "bottom": 1}
    are_numbers = [
        any(isinstance(cell, int | float) for cell in cells[1:]) for cells in zip(*grid, strict=True)
    ]
    headings = [workbook.add_format(marked | ({"align": "right"} if each else plain)) for each in are_numbers]
    text, whole = workbook.add_format(plain), workbook.add_format({"valign": "top", "num_format": "#,##0"})
    decimal = workbook.add_format(
        {"valign": "top", "num_format": "#,##0" + ("." + "0" * digits if digits else "")}
    )
    for row, line in enumerate(grid, top):
        for column, cell in enumerate(line):
            if isinstance(cell, str):
                sheet.write_string(row, column, cell, headings[column] if row == top else text)
            elif cell is not None:
                style = headings[column] if row == top else whole if isinstance(cell, int) else decimal
                sheet.write_number(row, column, cell, style)


def _widths(grid: list[list[Any]]) -> list[int]:
    def width(cell: Any) -> int:
        return cell_len(f"{cell:,.1f}" if isinstance(cell, int | float) else cell or "")

    return [min(max(map(width, cells)) + 4, WIDEST) for cells in zip(*grid, strict=True)]


def _fit(sheet: Any, top: int, grid: list[list[Any]], widths: list[int]) -> None:
    """Not every program makes a row as tall as its wrapped text, and a caveat must not be cut."""
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    for row, line in enumerate(grid, top):
        texts = [(cell, width) for cell, width in zip(line, widths, strict=True) if isinstance(cell, str)]
        lines = max((ceil(cell_len(cell) / max(width - 4, 1)) for cell, width in texts), default=1)
        sheet.set_row(row, LINE_POINTS * max(lines, 1) + 2)


def _chart(workbook: Any, sheet: str, figure: Figure) -> Any:
    chart = workbook.add_chart(CHARTS[figure.kind])
    count = len(figure.positions)

    def cells(line: int, first: int, last: int) -> list[Any]:
        """Of the heading, which is line 0, or of a series, whichever way the table runs."""
        if figure.runs_across:
            return [sheet, TOP + line, first, TOP + line, last]
        return [sheet, TOP + first, line, TOP + last, line]

    is_path, is_drawn_in_lines = figure.kind == "path", CHARTS[figure.kind]["type"] == "scatter"
    for line in [2] if is_path else range(1, len(figure.series) + 1):
        colour = {"color": PALETTE[(line - 1) % len(PALETTE)]}
        marker = {"type": "circle", "size": 5, "fill": colour, "border": colour}
        series: dict[str, Any] = {"name": cells(line, 0, 0)[:3], "values": cells(line, 1, count)}
        series["categories"] = cells(1 if is_path else 0, 1, count)
        style: dict[str, Any] = (
            {"line": colour, "marker": marker} if is_drawn_in_lines else {"fill": colour, "gap": 50}
        )
        if is_path:
            years = [{"value": str(year)} for year in figure.positions]
            style["data_labels"] = {"value": True, "position": "above", "custom": years}
        chart.add_series(series | style)
    across: dict[str, Any] = {
        "label_position": "low",
        "name": figure.series[0] if is_path else figure.words("across"),
    }
    up: dict[str, Any] = {
        "label_position": "low",
        "name": figure.series[1] if is_path else figure.words("unit"),
    }
    if figure.kind == "lines":
        across |= {"min": figure.positions[0], "max": figure.positions[-1], "num_format": "0"}
    if CHARTS[figure.kind]["type"] == "bar":
        across, up = up, across | {"reverse": figure.kind == "bars", "interval_unit": 1}
    chart.set_x_axis(across)
    chart.set_y_axis(up)
    chart.show_blanks_as("span")
    chart.set_title({"name": figure.words("title"), "name_font": {"size": 12}})
    chart.set_legend({"position": "none" if is_path else "bottom"})
    chart.set_size(
        {"width": 820, "height": max(420, 28 * count) if CHARTS[figure.kind]["type"] == "bar" else 420}
    )
    return chart
