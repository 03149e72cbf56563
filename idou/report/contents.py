"""All that a report shows, read from the published marts."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.errors import IdouError
from idou.inputs.queries import Queries
from idou.messages import current_language, say, sql_function
from idou.paths import file_names
from idou.report.credits import read_credits
from idou.report.figures import Figure, read_figures
from idou.report.maps import Map, Place, draw_maps, find_neighbours
from idou.report.marts import open_marts
from idou.report.outline import Definition, definitions, query
from idou.report.shapes import read_shapes

sql = Queries(__file__)
# In the order that they read one another.
COMMON_QUERIES = ("groups", "people", "changes", "cautions")
PAIRS = pa.schema({"area": pa.string(), "other": pa.string(), "touches": pa.bool_()})


@dataclass(frozen=True)
class Request:
    # One area's documents, or else those of all areas.
    only: str | None = None
    with_explored: bool = True
    # The year to which areas are compared, if not the projection's last.
    year: int | None = None
    geojson: Path | None = None
    geojson_code: str | None = None


@dataclass(frozen=True)
class Area:
    code: str
    # No two areas share it.
    name: str
    file_name: str
    # The name of the area above.
    above: str | None
    # Its names in both languages and then its parent's, between tabs, by which it can be found.
    aliases: str
    keys: dict[str, str]


@dataclass(frozen=True)
class Contents:
    areas: dict[str, Area]
    # By the definition's name, then by key.
    figures: dict[str, dict[str, list[Figure]]]
    maps: dict[str, Map]
    credits: dict[str, str]
    is_synthetic: bool

    def choices(self, area: Area, definition: Definition) -> list[Figure]:
        return self.figures.get(definition.name, {}).get(area.keys.get(definition.of, ""), [])

    def document(self, area: Area) -> Iterator[Figure]:
        """An area's figures in their order, as they are before a reader chooses."""
        for definition in definitions():
            choices = self.choices(area, definition)
            yield from choices if definition.shows_every_choice else choices[:1]


def opening_area(published: DuckDBPyConnection) -> str:
    """The most populous of the first level with enough areas to compare."""
    if not (found := sql.run(published, "opening_area")):
        raise IdouError(say("report.no_areas"))
    return str(found[0][0])


def has_warnings(published: DuckDBPyConnection) -> bool:
    return bool(sql.run(published, "warnings"))


def read_contents(published: DuckDBPyConnection, request: Request) -> Contents:
    is_of_earlier_release = open_marts(published)
    sql_function.register(published, (current_language(),))
    published.execute("set variable only_area = ?::varchar", [request.only])
    published.execute("set variable chosen_year = ?::integer", [request.year])
    published.execute(query("words"))
    published.execute(query("places"))
    places = {code: Place(*rest) for code, *rest in sql.run(published, "places")}
    shapes, drawn_by = (
        read_shapes(request.geojson, places, request.geojson_code) if request.geojson else ({}, None)
    )
    pairs = [dict(zip(PAIRS.names, pair, strict=True)) for pair in find_neighbours(places, shapes)]
    sql.run(published, "keep_neighbours", pairs=pa.Table.from_pylist(pairs, PAIRS))
    for name in COMMON_QUERIES:
        published.execute(query(name))
    _require_year(published, request.year)

    codes = file_names(list(places))
    areas = {
        code: Area(code, name, codes[code], above, aliases, keys)
        for code, name, above, aliases, keys in sql.run(published, "areas")
    }
    maps = draw_maps(dict(sql.run(published, "mapped_groups")), places, shapes)
    wanted = [each for each in definitions() if request.with_explored or not each.is_explored]
    figures = {each.name: read_figures(published, each) for each in wanted if each.name != "missing"}
    for name in (each.name for each in wanted if each.kind == "map"):
        figures[name] = {
            key: _on(maps[key], choices) for key, choices in figures[name].items() if key in maps
        }
    ((is_synthetic,),) = sql.run(published, "is_synthetic")
    contents = Contents(areas, figures, maps, read_credits(published, drawn_by), is_synthetic)
    figures["missing"] = _missing(contents, wanted, is_of_earlier_release)
    return contents


def _on(drawn: Map, figures: list[Figure]) -> list[Figure]:
    cropped = str(say("report.cropped")) if drawn["is_cropped"] else ""
    space = str(say("report.space"))
    return [replace(each, note=space.join(filter(None, [each.note, cropped]))) for each in figures]


def _require_year(published: DuckDBPyConnection, year: int | None) -> None:
    ((first, last, is_projected),) = sql.run(published, "projected_years")
    if year is not None and not is_projected:
        raise IdouError(
            say("report.no_year" if first else "report.no_projection", year=year, first=first, last=last)
        )


def _missing(
    contents: Contents, wanted: list[Definition], is_of_earlier_release: bool
) -> dict[str, list[Figure]]:
    """One list of what an area's report lacks, in place of empty charts."""
    (own,) = (each for each in wanted if each.name == "missing")
    headings = [str(say(f"report.column.{name}")) for name in own.columns]
    note = str(say("report.missing.earlier_release")) if is_of_earlier_release else ""
    lists = {}
    for code, area in contents.areas.items():
        rows = [
            [each.words("title"), each.words("needs")]
            for each in wanted
            if each.words("needs")
            and not contents.choices(area, each)
            and (area.above or not each.is_with_others)
        ]
        if rows:
            finding = str(say("report.missing.finding", count=len(rows)))
            lists[code] = [Figure(own, headings, rows, [None, None], finding=finding, note=note)]
    return lists
