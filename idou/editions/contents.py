"""What an edition was made from, and the figures that get quoted from it."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import duckdb

from idou.inputs.queries import Queries
from idou.messages import say
from idou.report.marts import open_marts

sql = Queries(__file__)
FIGURES = (
    "population", "change", "fertility", "generation", "steps", "years", "households", "scenarios", "goals",
)  # fmt: skip


class Key(NamedTuple):
    figure: str
    year: int | None


class Figure(NamedTuple):
    value: float
    # Its year and kind of count, or its scenario.
    basis: str | None


class Area(NamedTuple):
    name: str
    depth: int


@dataclass(frozen=True)
class Contents:
    # By kind and name, as in `data_provenance`.
    provenance: dict[tuple[str, str], str]
    default_settings: set[str]
    assumptions: list[tuple[str, str]]
    areas: dict[str, Area]
    figures: dict[str, dict[Key, Figure]]


def read_contents(published: duckdb.DuckDBPyConnection) -> Contents:
    open_marts(published)
    kinds = ["census", "estimate", "register", "citizen"]
    published.execute("set variable words = map(?, ?)", [kinds, [str(say(f"word.{kind}")) for kind in kinds]])

    rows = partial(sql.run, published)

    figures: dict[str, dict[Key, Figure]] = {}
    for area, figure, year, value, basis in (row for name in FIGURES for row in rows(name)):
        figures.setdefault(area, {})[Key(figure, year)] = Figure(value, basis)
    provenance = rows("provenance")
    return Contents(
        provenance={(kind, name): value for kind, name, value, _ in provenance},
        default_settings={name for _, name, _, is_default in provenance if is_default},
        assumptions=rows("assumptions"),
        areas={area: Area(name, depth) for area, name, depth in rows("areas")},
        figures=figures,
    )
