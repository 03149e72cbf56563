from pathlib import Path
from typing import Annotated

import typer

from idou.commands import Directory, Language
from idou.errors import IdouError
from idou.messages import say, use_language
from idou.paths import Workspace
from idou.published import find_area, open_published

LanguageOption = Annotated[
    Language | None, typer.Option("--lang", help="The report's language, if not that of idou.yml.")
]
Geojson = Annotated[Path | None, typer.Option(help="Outlines of the areas, for maps and to find neighbours.")]
GeojsonCode = Annotated[
    str | None, typer.Option(help="The property that holds the area code, if it is not clear.")
]
Year = Annotated[int | None, typer.Option(help="The year in which areas' projections are compared.")]


def report(
    directory: Directory = Path(),
    language: LanguageOption = None,
    area: Annotated[str | None, typer.Option(help="The area to open on: a code or a name.")] = None,
    geojson: Geojson = None,
    geojson_code: GeojsonCode = None,
    only: Annotated[
        str | None, typer.Option(metavar="AREA", help="A report on this area alone, made to be printed.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Where to write the report: .html, .pdf or .xlsx.")
    ] = None,
    year: Year = None,
) -> None:
    """Write DIR/report.html: one file that works offline."""
    from idou.report.contents import Request, has_warnings, opening_area, read_contents
    from idou.report.writing import require_format, write

    if only and area:
        raise IdouError(say("report.one_area"))
    if language:
        use_language(language.value)
    if output:
        require_format(output)
    with open_published(Workspace(directory)) as published:
        asked = only or area
        code = find_area(published, asked) if asked else opening_area(published)
        # Paper and a workbook hold one area.
        is_of_one = only or (output and output.suffix.lower() in (".pdf", ".xlsx"))
        request = Request(code if is_of_one else None, not only, year, geojson, geojson_code)
        contents = read_contents(published, request)
        is_warned = has_warnings(published)
    opening = contents.areas[code]
    target = output or directory / (f"report_{opening.file_name}.html" if only else "report.html")
    write(contents, opening, target)
    print(say("report.written", file=target, megabytes=target.stat().st_size / 1e6))
    if is_warned:
        print(say("report.operator"))
