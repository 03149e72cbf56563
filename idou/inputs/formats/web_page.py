"""A web page with tables, as some databases give under the name of a workbook."""

from html.parser import HTMLParser

from idou.inputs.formats.sheet import Sheet, from_rows
from idou.inputs.limits import COLUMNS, check_cells
from idou.inputs.problems import refusal
from idou.messages import say


def open_web_page(file: str, content: bytes) -> Sheet:
    """A line is a row's number."""
    page = _Tables(file)
    page.feed(content.decode())
    if not page.rows or page.is_workbook:
        raise refusal(file, None, say("inputs.web_page"))
    rows = (
        [" ".join(row.get(column, "").split()) for column in range(max(row, default=0) + 1)]
        for row in page.rows
    )
    sheet = from_rows(file, enumerate(rows, start=1))
    sheet.form, sheet.widths = say("inputs.web_page_form"), None
    return sheet


class _Tables(HTMLParser):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.file, self.is_workbook = file, False
        self.rows: list[dict[int, str]] = []
        # For each column, how many more rows a cell above covers.
        self._covered: dict[int, int] = {}
        self._next = 0
        self._open: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.is_workbook |= tag == "workbook"
        if tag in ("tr", "caption", "h1", "h2", "h3"):
            self.rows.append({})
            self._covered = {column: rows - 1 for column, rows in self._covered.items() if rows > 1}
            self._next, self._open = 0, None if tag == "tr" else 0
        elif tag in ("td", "th") and self.rows:
            while self._next in self._covered:
                # As in a workbook, a label holds for all its merged rows, and a count for the first.
                above = self.rows[-2].get(self._next, "")
                self.rows[-1][self._next] = above if self._next == 0 or any(map(str.isalpha, above)) else ""
                self._next += 1
            spans = {
                name: min(int(size), COLUMNS)
                for name, size in attrs
                if size and size.isdecimal() and len(size) < 9
            }
            self._open, self._next = self._next, self._next + max(spans.get("colspan", 1), 1)
            check_cells(self.file, len(self.rows), self._next)
            self._covered |= (
                dict.fromkeys(range(self._open, self._next), spans["rowspan"]) if "rowspan" in spans else {}
            )
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "caption", "h1", "h2", "h3"):
            self._open = None

    def handle_data(self, data: str) -> None:
        if self._open is not None:
            self.rows[-1][self._open] = self.rows[-1].get(self._open, "") + data
