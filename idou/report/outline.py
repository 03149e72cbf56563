"""The definitions of the figures, from outline.yml."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal

import yaml

from idou.messages import current_language
from idou.messages.catalogue import texts

FOLDER = Path(__file__).parent

Kind = Literal[
    "tiles", "table", "lines", "stacked", "columns", "ranking", "bars", "pyramid",
    "scatter", "path", "heat", "map",
]  # fmt: skip
TILE_COLUMNS = dict.fromkeys(["item", "result", "explanation"])


@dataclass(frozen=True)
class Definition:
    name: str
    section: str
    kind: Kind
    # Its file in queries/, if that has another name.
    query: str = ""
    # Whom it is about. The table `keys` has an area's key for each. Areas with one key share the figure.
    of: Literal["area", "family", "peers", "parts", "neighbours", "level", "moves", "all"] = "area"
    # The decimals of a chart's values.
    digits: int = 0
    # A table's columns, each with its decimals if it holds numbers.
    columns: dict[str, int | None] = field(default_factory=dict)
    # What a reader may choose, such as the period. The query's first `choice` is shown until then.
    choice: str | None = None
    shows_every_choice: bool = False
    # Which of a chart's years are printed under it.
    numbers: Literal["latest", "spread"] | None = None
    # It is for an analyst, and not in one area's documents.
    is_explored: bool = False
    # It is of moves to and from other areas, so the top area does not lack it.
    is_with_others: bool = False
    # The input tables whose sources are credited.
    inputs: list[str] = field(default_factory=list)

    @property
    def is_chart(self) -> bool:
        return not self.columns

    def words(self, part: str) -> str:
        """Its `title`, `sheet`, `unit`, `across`, `note` or `needs`, else its query's, else nothing."""
        catalogue = texts(current_language())
        return catalogue.get(f"report.{self.name}.{part}", catalogue.get(f"report.{self.query}.{part}", ""))


@cache
def definitions() -> list[Definition]:
    return [
        Definition(
            name,
            section,
            **{"query": name, "columns": TILE_COLUMNS if given["kind"] == "tiles" else {}} | given,
        )
        for section, figures in yaml.safe_load((FOLDER / "outline.yml").read_bytes()).items()
        for name, given in figures.items()
    ]


def query(name: str) -> str:
    (path,) = (FOLDER / "queries").glob(f"*/{name}.sql")
    return path.read_text(encoding="utf-8")
