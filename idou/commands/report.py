from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from idou.commands import Directory
from idou.messages import current_language, say
from idou.paths import Workspace
from idou.published import find_area, open_published


class Language(StrEnum):
    ENGLISH = "en"
    JAPANESE = "ja"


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
) -> None:
    """Write DIR/report.html: one file that works offline."""
    from idou.report.datasets import read_datasets
    from idou.report.document import html
    from idou.report.shapes import read_shapes

    written_in = language.value if language else current_language()
    with open_published(Workspace(directory)) as published:
        codes = {code for (code,) in published.sql("select area from areas").fetchall()}
        content = {
            "area": find_area(published, area) if area else None,
            "shapes": read_shapes(geojson, codes, geojson_code) if geojson else {},
            "datasets": read_datasets(published, written_in),
        }
    target, draft = directory / "report.html", directory / ".report.html.part"
    try:
        draft.write_text(html(written_in, content), encoding="utf-8")
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
    print(say("report.written", file=target, megabytes=target.stat().st_size / 1e6))
