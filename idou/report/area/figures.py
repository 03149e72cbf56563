"""Read one area's figures from the published marts."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import yaml
from duckdb import DuckDBPyConnection

from idou.errors import IdouError
from idou.messages import current_language, say
from idou.messages.catalogue import texts
from idou.report.area.headlines import read_headlines
from idou.report.datasets import is_first_format, open_views
from idou.report.document import read_texts

FOLDER = Path(__file__).parent

Kind = Literal["lines", "stacked", "columns", "bars", "pyramid", "path", "table"]
Row = tuple[Any, ...]


@dataclass(frozen=True)
class Figure:
    name: str
    section: str
    columns: list[str]
    rows: list[Row]
    kind: Kind
    digits: int = 0
    with_table: bool = False
    # The workspace's settings, which the words may quote.
    settings: dict[str, str] = field(default_factory=dict)

    def words(self, part: str) -> str:
        """Its `title`, `unit`, `note` or `needs`; empty where it has none."""
        return texts(current_language()).get(f"area.{self.name}.{part}", "").format_map(self.settings)

    @property
    def series(self) -> list[str]:
        return list(dict.fromkeys(series for series, *_ in self.rows))

    @property
    def positions(self) -> list[Any]:
        """Years in their order; names in that of the query."""
        found = list(dict.fromkeys(x for _, x, _ in self.rows))
        return sorted(found) if isinstance(found[0], int) else found

    def grid(self) -> list[list[Any]]:
        """A heading and rows. Years run across, and anything else down."""
        if self.kind == "table":
            return [[str(say(f"area.column.{name}")) for name in self.columns], *map(list, self.rows)]
        values = {(series, x): value for series, x, value in self.rows}
        grid = [[self.words("unit"), *self.positions]]
        grid += [[series, *(values.get((series, x)) for x in self.positions)] for series in self.series]
        return grid if self.runs_across else [list(line) for line in zip(*grid, strict=True)]

    @property
    def runs_across(self) -> bool:
        return self.kind in ("lines", "stacked", "path")


@dataclass(frozen=True)
class Document:
    area: str
    name: str
    is_synthetic: bool
    # Each is a label, a figure, and what must be said with it.
    headlines: list[Row]
    figures: list[Figure] = field(default_factory=list)
    missing: list[Figure] = field(default_factory=list)


def read_document(published: DuckDBPyConnection, area: str) -> Document:
    if is_first_format(published):
        raise IdouError(say("area.build_again"))
    open_views(published, current_language())
    published.execute("set variable area = ?", [area])
    published.execute("set variable words = map(?, ?)", _words())
    published.execute(query("_views"))
    ((name, is_synthetic),) = published.execute(query("_title")).fetchall()
    document = Document(area, name, is_synthetic, read_headlines(published.execute(query("_headlines"))))
    settings = dict(
        published.sql("select name, value from data_provenance where kind = 'setting'").fetchall()
    )
    for section, figures in yaml.safe_load((FOLDER / "outline.yml").read_bytes()).items():
        for figure_name, options in figures.items():
            result = published.execute(query(figure_name))
            columns = [column for column, *_ in result.description]
            figure = Figure(figure_name, section, columns, result.fetchall(), settings=settings, **options)
            if figure.rows:
                document.figures.append(figure)
            elif figure.words("needs"):
                document.missing.append(figure)
    return document


def query(name: str) -> str:
    return (FOLDER / "queries" / f"{name}.sql").read_text(encoding="utf-8")


def _words() -> list[list[str]]:
    """The queries name their series themselves, with `word('births')`."""
    own = {code: text for code, text in texts(current_language()).items() if code.startswith("area.word.")}
    words = {code.removeprefix("area.word."): text for code, text in own.items()}
    words |= {f"method.{code}": name for code, name in read_texts(current_language())["methods"].items()}
    return [list(words), list(words.values())]
