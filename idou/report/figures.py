"""A figure's query, run for all areas at once and turned into grids.

A query has two statements. The first gives `key` and any `choice`; then a chart's `series`, `x`, `value` and
any `style`, or a table's columns, in the order to be shown. The second reads those rows as `shown`, and each
series' ends and extremes as `ends`. It gives the `finding`, `scope` and `note`, so they agree with the rows.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from duckdb import DuckDBPyConnection

from idou.inputs.queries import Queries
from idou.messages import say
from idou.report.outline import Definition, Kind, query

sql = Queries(__file__)

Cell = str | int | float | None


@dataclass(frozen=True)
class Figure:
    definition: Definition
    # A chart's grid has its x in the first column, and then a column for each series.
    headings: list[str]
    rows: list[list[Any]]
    digits: list[int | None]
    styles: list[str | None] = field(default_factory=list)
    choice: str | None = None
    finding: str = ""
    # Exactly what is shown: the year, the kind of count, whom it covers.
    scope: str = ""
    note: str = ""
    # Of columns, those after this year are drawn as projected.
    counted_until: int | None = None

    @property
    def kind(self) -> Kind:
        """Zeros alone would be an empty chart, and one year makes no line: a few numbers are a table."""
        kind = self.definition.kind
        if self.definition.is_chart and not any(cell for row in self.rows for cell in row[1:]):
            return "table"
        if kind in ("lines", "stacked") and len(self.rows) == 1:
            return "columns" if len(self.headings) > 5 else "table"
        return kind

    @property
    def is_chart(self) -> bool:
        return self.kind not in ("table", "tiles")

    @property
    def title(self) -> str:
        title = self.definition.words("title")
        is_one_of_several = self.definition.shows_every_choice
        return str(say("report.title_of", title=title, choice=self.choice)) if is_one_of_several else title

    @property
    def notes(self) -> str:
        return str(say("report.space")).join(filter(None, [self.definition.words("note"), self.note]))


def read_figures(published: DuckDBPyConnection, definition: Definition) -> dict[str, list[Figure]]:
    """By key, with a figure for each choice."""
    first, second = published.extract_statements(query(definition.query))
    published.execute(sql("show", rows=first.query.rstrip().rstrip(";")))
    published.execute(sql("narrow"), [definition.of])
    if definition.is_chart:
        published.execute(sql("find_ends"))
    words = {(row.pop("key"), row.pop("choice", None)): row for row in _records(published, second.query)}
    figures = defaultdict(list)
    for key, choice, grid in (_charts if definition.is_chart else _tables)(published, definition):
        said = {name: text for name, text in words.get((key, choice), {}).items() if text}
        if grid["rows"] and (definition.choice or key not in figures):
            figures[key].append(Figure(definition, choice=choice, **grid, **said))
    return dict(figures)


Grid = tuple[str, str | None, dict[str, Any]]


def _charts(published: DuckDBPyConnection, definition: Definition) -> list[Grid]:
    grids = []
    for key, choice, names, styles, places, values in sql.run(published, "charts"):
        cells = {
            (name, x): _rounded(value, definition.digits)
            for name, x, value in zip(names, places, values, strict=True)
            if value is not None
        }
        named, placed = {name for name, _ in cells}, {x for _, x in cells}
        series = {name: style for name, style in zip(names, styles, strict=True) if name in named}
        ordered = [x for x in dict.fromkeys(places) if x in placed]
        grid = {
            "headings": [definition.words("across"), *series],
            "rows": [
                [x, *(cells.get((name, x)) for name in series)]
                for x in (ordered if isinstance(places[0], str) else sorted(ordered))
            ],
            "digits": [None, *[definition.digits] * len(series)],
            "styles": list(series.values()),
        }
        grids.append((key, choice, grid))
    return grids


def _tables(published: DuckDBPyConnection, definition: Definition) -> list[Grid]:
    """A column that is empty is left out. A heading may quote any value of the first row."""
    grouped = defaultdict(list)
    for row in _records(published, sql("table")):
        grouped[row["key"], row["choice"]].append(row)
    grids = []
    for (key, choice), rows in grouped.items():
        columns = {
            name: digits
            for name, digits in definition.columns.items()
            if definition.kind == "tiles" or any(row[name] is not None for row in rows)
        }
        grid = {
            "headings": [str(say(f"report.column.{name}", **rows[0])) for name in columns],
            "rows": [[_rounded(row[name], digits) for name, digits in columns.items()] for row in rows],
            "digits": list(columns.values()),
        }
        grids.append((key, choice, grid))
    return grids


def _records(published: DuckDBPyConnection, statement: str) -> list[dict[str, Any]]:
    result = published.execute(statement)
    names = [name for name, *_ in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def _rounded(cell: Any, digits: int | None) -> Cell:
    """The one place where a figure's numbers are rounded. It agrees with the sentences' `number`."""
    if cell is None or digits is None:
        return None if cell is None else str(cell)
    rounded = round(float(cell), digits)
    return int(rounded) if rounded.is_integer() else rounded
