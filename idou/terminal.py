"""Tables for the terminal. Cells are always plain text, whatever the user's files hold."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
# Text may wrap down to this width. Numbers never do: a folded or cut number would be misread.
NARROWEST_TEXT = 24


def print_table(columns: Sequence[str], rows: Sequence[Sequence[Any]], title: str | None = None) -> None:
    table = Table(box=box.SIMPLE_HEAD, title=Text(title) if title else None, title_justify="left")
    cells = [[_shown(value) for value in row] for row in rows]
    needed = 1
    for index, name in enumerate(map(_shown, columns)):
        is_numeric = any(type(row[index]) in (int, float, Decimal) for row in rows)
        width = max(map(cell_len, [name, *(row[index] for row in cells)]))
        can_wrap = not is_numeric and width > NARROWEST_TEXT
        needed += (NARROWEST_TEXT if can_wrap else width) + 3
        table.add_column(
            Text(name), justify="right" if is_numeric else "left", overflow="fold", no_wrap=not can_wrap
        )
    for row in cells:
        table.add_row(*map(Text, row))
    console = Console()
    console.width = max(console.width, needed) if console.is_terminal else 100_000
    console.print(table, crop=False)


def _shown(value: Any) -> str:
    if value is None or isinstance(value, bool):
        return "null" if value is None else str(value).lower()
    if isinstance(value, float):
        return f"{value:.6g}" if abs(value) < 1e5 else f"{value:.0f}"
    return CONTROL_CHARACTER.sub("\N{REPLACEMENT CHARACTER}", str(value))
