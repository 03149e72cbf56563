"""One area's report: a page that prints as it stands."""

import csv
import io
from html import escape
from itertools import groupby
from string import Template
from typing import Any

from idou.messages import current_language, say
from idou.report.area.charts import chart, rate_map
from idou.report.area.figures import FOLDER, Document, Figure
from idou.report.shapes import Ring

# More years than these do not fit across a sheet of A4. The saved data have them all.
MOST_YEARS = 12


def area_page(document: Document, shapes: dict[str, list[Ring]]) -> str:
    sections = [_section("headlines", _headlines(document))]
    for name, figures in groupby(document.figures, lambda figure: figure.section):
        sections.append(_section(name, "".join(_figure(figure, document, shapes) for figure in figures)))
    if document.missing:
        items = (
            f"<li>{escape(each.words('title'))}: {escape(each.words('needs'))}</li>"
            for each in document.missing
        )
        sections.append(_section("missing", f"<ul>{''.join(items)}</ul>"))
    return Template(_read("page.html")).substitute(
        language=current_language(),
        title=_said("area.title", name=document.name),
        synthetic=f"<p class='synthetic'>{_said('area.synthetic')}</p>" if document.is_synthetic else "",
        style=_read("page.css"),
        sections="\n".join(sections),
        script=_read("page.js"),
    )


def _section(name: str, body: str) -> str:
    return f"<section id='section-{name}'><h2>{_said(f'area.section.{name}')}</h2>{body}</section>"


def _headlines(document: Document) -> str:
    tiles = (
        f"<div><h3>{escape(label)}</h3><strong>{escape(figure)}</strong><p>{escape(text)}</p></div>"
        for label, figure, text in document.headlines
    )
    return f"<div class='tiles'>{''.join(tiles)}</div>"


def _figure(figure: Figure, document: Document, shapes: dict[str, list[Ring]]) -> str:
    title = figure.words("title") + (str(say("area.synthetic_short")) if document.is_synthetic else "")
    if figure.kind == "table":
        return _framed(figure, figure.name, title, _table(figure.grid(), 1, document.name), ["csv"])
    body = chart(figure, document.name)
    if figure.with_table:
        # Of a future the first years matter, and of a past the last.
        years = slice(MOST_YEARS) if figure.section == "future" else slice(-MOST_YEARS, None)
        body += _table([[line[0], *line[1:][years]] for line in figure.grid()], figure.digits)
    framed = _framed(figure, figure.name, title, body, ["png", "svg", "csv"])
    if figure.name == "neighbour_rates" and shapes:
        framed += _framed(
            figure, "map", title, rate_map(figure, shapes, document.name), ["png", "svg", "csv"]
        )
    return framed


def _framed(figure: Figure, name: str, title: str, body: str, formats: list[str]) -> str:
    buttons = "".join(f"<button data-format='{each}'>{each.upper()}</button>" for each in formats)
    return (
        f"<figure id='{name}' class='{figure.kind}' data-csv=\"{escape(_csv(figure))}\">"
        f"<figcaption><h3>{escape(title)}</h3><span>{buttons}</span></figcaption>"
        f"{body}<p class='note'>{escape(figure.words('note'))}</p></figure>"
    )


def _table(grid: list[list[Any]], digits: int, marked: str | None = None) -> str:
    heading, *lines = grid
    are_numbers = [any(isinstance(line[at], int | float) for line in lines) for at in range(len(heading))]

    def row(tag: str, cells: list[str], is_marked: bool = False) -> str:
        opened = [f"<{tag} class='number'>" if is_number else f"<{tag}>" for is_number in are_numbers]
        inside = "".join(f"{start}{escape(cell)}</{tag}>" for start, cell in zip(opened, cells, strict=True))
        return f"<tr class='marked'>{inside}</tr>" if is_marked else f"<tr>{inside}</tr>"

    body = "".join(row("td", [_shown(cell, digits) for cell in line], line[0] == marked) for line in lines)
    return f"<table><thead>{row('th', list(map(str, heading)))}</thead><tbody>{body}</tbody></table>"


def _shown(cell: Any, digits: int) -> str:
    if isinstance(cell, int | float):
        return f"{cell:z,.{digits if isinstance(cell, float) else 0}f}".replace("-", "−")
    return "–" if cell is None else str(cell)


def _csv(figure: Figure) -> str:
    def inert(cell: Any) -> Any:
        """A spreadsheet would run a name that starts like a formula."""
        return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell

    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(inert, line) for line in figure.grid())
    return text.getvalue()


def _said(code: str, **values: Any) -> str:
    return escape(str(say(code, **values)))


def _read(name: str) -> str:
    return (FOLDER / name).read_text(encoding="utf-8")
