"""A figure as HTML. All that came from the user's files is escaped here."""

from html import escape
from typing import Any

from idou.messages import number, say
from idou.report.figures import Figure

# More years than these do not fit across a sheet of A4. The saved data have them all.
MOST_YEARS = 12
# The room for all their numbers, in digits.
ROOM = 88
# A table of more rows than these may run over the end of a page.
LONGEST_KEPT_TOGETHER = 8


def said(code: str, **values: Any) -> str:
    return escape(str(say(f"report.{code}", **values)), quote=False)


def figure_html(figure: Figure, chart: str = "", *, with_numbers: bool = False) -> str:
    """Its finding comes first, so that a section opens with one. The script draws any `chart` not given."""
    if figure.kind == "tiles":
        body = _tiles(figure)
    elif figure.is_chart:
        body = f"<div class=chart>{chart}</div>"
        body += _numbers(figure) if with_numbers and figure.definition.numbers else ""
    else:
        body = _table(figure.headings, [_cells(row, figure.digits) for row in figure.rows], figure.digits)
    return (
        f"{_paragraph('finding', '' if figure.kind == 'map' else figure.finding)}"
        f"<figure class={figure.kind}><figcaption><h3>{_text(figure.title)}</h3>"
        f"{_paragraph('scope', figure.scope)}</figcaption>{body}{_paragraph('note', figure.notes)}</figure>"
    )


def _tiles(figure: Figure) -> str:
    tiles = (
        f"<div><h4>{_text(item)}</h4><strong>{_text(result)}</strong><p>{_text(explanation or '')}</p></div>"
        for item, result, explanation in figure.rows
    )
    return f"<div class=tile-grid>{''.join(tiles)}</div>"


def _numbers(figure: Figure) -> str:
    """A chart's grid with its years across: the latest, or an even spread of them."""
    longest = max(
        len(number(cell, figure.definition.digits)) for row in figure.rows for cell in row[1:] if cell
    )
    most = min(MOST_YEARS, ROOM // (longest + 2))
    rows = figure.rows
    if figure.definition.numbers == "spread" and len(rows) > most:
        fifths, tenths = ([row for row in rows if (rows[-1][0] - row[0]) % step == 0] for step in (5, 10))
        rows = fifths if len(fifths) <= most else tenths
    rows = rows[-most:]
    years, *series = zip(*rows, strict=True)
    digits = [None, *[figure.definition.digits] * len(years)]
    lines = [
        _cells([name, *values], digits)
        for name, values in zip(figure.headings[1:], series, strict=True)
        if any(value is not None for value in values)
    ]
    return _table([figure.headings[0], *map(str, years)], lines, digits)


def _cells(row: list[Any], digits: list[int | None]) -> list[str]:
    return [
        ("" if places is None else "–")
        if cell is None
        else str(cell)
        if places is None
        else number(cell, places)
        for cell, places in zip(row, digits, strict=True)
    ]


def _table(headings: list[str], lines: list[list[str]], digits: list[int | None]) -> str:
    """End tags are left out where HTML allows it: tables are most of a large report."""
    opening = ["<td class=text>" if places is None else "<td>" for places in digits]
    head = "".join(
        f"{tag.replace('td', 'th')}{_text(cell)}" for tag, cell in zip(opening, headings, strict=True)
    )
    body = "".join(
        "<tr>" + "".join(tag + _text(cell) for tag, cell in zip(opening, line, strict=True)) for line in lines
    )
    length = "short" if len(lines) <= LONGEST_KEPT_TOGETHER else "long"
    return f"<div class=scroll><table class={length}><thead><tr>{head}<tbody>{body}</table></div>"


def _paragraph(kind: str, text: str) -> str:
    return f"<p class={kind}>{_text(text)}</p>" if text else ""


def _text(text: str) -> str:
    return escape(text, quote=False)
