from pathlib import Path
from typing import Annotated

import typer
from duckdb import DuckDBPyConnection

from idou.commands import Directory, Language
from idou.errors import IdouError
from idou.messages import current_language, say, use_language
from idou.paths import Workspace, file_name, replacing
from idou.published import find_area, open_published

LanguageOption = Annotated[
    Language | None, typer.Option("--lang", help="The report's language, if not that of idou.yml.")
]


def report(
    directory: Directory = Path(),
    language: LanguageOption = None,
    area: Annotated[str | None, typer.Option(help="The area to open on: a code or a name.")] = None,
    geojson: Annotated[Path | None, typer.Option(help="Outlines of the areas, for the map.")] = None,
    geojson_code: Annotated[
        str | None, typer.Option(help="The property that holds the area code, if it is not clear.")
    ] = None,
    only: Annotated[
        str | None, typer.Option(metavar="AREA", help="A report on this area alone, made to be printed.")
    ] = None,
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Where to write the report.")] = None,
) -> None:
    """Write DIR/report.html: one file that works offline."""
    if only and area:
        raise IdouError(say("area.one_area"))
    if language:
        use_language(language.value)
    with open_published(Workspace(directory)) as published:
        if only:
            code = find_area(published, only)
            page, name = _one_area(published, code, geojson, geojson_code), f"report_{file_name(code)}.html"
        else:
            page, name = _all_areas(published, area, geojson, geojson_code), "report.html"
    target = output or directory / name
    with replacing(target) as draft:
        draft.write_text(page, encoding="utf-8")
    print(say("report.written", file=target, megabytes=target.stat().st_size / 1e6))


def _all_areas(
    published: DuckDBPyConnection, area: str | None, geojson: Path | None, code: str | None
) -> str:
    from idou.report.datasets import read_datasets
    from idou.report.document import html
    from idou.report.shapes import mappable_areas, read_shapes

    content = {
        "area": find_area(published, area) if area else None,
        "shapes": read_shapes(geojson, mappable_areas(published), code) if geojson else {},
        "datasets": read_datasets(published, current_language()),
    }
    return html(current_language(), content)


def _one_area(published: DuckDBPyConnection, area: str, geojson: Path | None, code: str | None) -> str:
    from idou.report.area.figures import read_document
    from idou.report.area.page import area_page
    from idou.report.shapes import mappable_areas, read_shapes

    document = read_document(published, area)
    names = dict(
        published.sql("select area, name from members where role in ('own', 'neighbour')").fetchall()
    )
    shapes = read_shapes(geojson, mappable_areas(published), code, only=names.keys()) if geojson else {}
    return area_page(document, {names[code]: rings for code, rings in shapes.items()})
