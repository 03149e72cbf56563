from contextlib import ExitStack
from enum import StrEnum
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import duckdb
import typer

from idou.commands import Directory
from idou.commands.report import Geojson, GeojsonCode, Year
from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace
from idou.published import find_area, open_published

# A workbook of this many rows takes minutes to write and to open.
WORKBOOK_ROWS = 3_000_000


class Format(StrEnum):
    PARQUET = "parquet"
    CSV = "csv"
    PLAIN_CSV = "plain-csv"
    XLSX = "xlsx"


def export(
    directory: Directory = Path(),
    output: Annotated[
        Format | None,
        typer.Option("--format", help="parquet by default; csv is for spreadsheets, plain-csv for programs."),
    ] = None,
    tables: Annotated[list[str] | None, typer.Option("--table", "-t", help="Only this table.")] = None,
    area: Annotated[str | None, typer.Option(help="One workbook of this area's tables and charts.")] = None,
    year: Year = None,
    geojson: Geojson = None,
    geojson_code: GeojsonCode = None,
) -> None:
    """Write the marts to DIR/export, a file for each."""
    if not area and (year or geojson):
        raise IdouError(say("report.only_with_area"))
    if not area:
        _export_tables(directory, output or Format.PARQUET, tables)
    elif tables or output not in (None, Format.XLSX):
        raise IdouError(say("report.only_xlsx"))
    else:
        _export_area(directory, area, year, geojson, geojson_code)


def _export_area(
    directory: Path, code_or_name: str, year: int | None, geojson: Path | None, geojson_code: str | None
) -> None:
    from idou.report.contents import Request, read_contents
    from idou.report.writing import write

    with open_published(Workspace(directory)) as published:
        code = find_area(published, code_or_name)
        contents = read_contents(published, Request(code, False, year, geojson, geojson_code))
    area = contents.areas[code]
    target = directory / "export" / f"area_{area.file_name}.xlsx"
    write(contents, area, target)
    print(say("report.exported", file=target))


def _export_tables(directory: Path, output: Format, tables: list[str] | None) -> None:
    from xlsxwriter.exceptions import XlsxFileError

    from idou.export import formats

    write = {
        Format.PARQUET: formats.write_parquet,
        Format.CSV: formats.write_excel_csv,
        Format.PLAIN_CSV: formats.write_plain_csv,
        Format.XLSX: formats.write_workbook,
    }[output]
    folder = directory / "export"
    with open_published(Workspace(directory)) as published:
        chosen = _chosen(published, tables or [], WORKBOOK_ROWS if output == Format.XLSX else None)
        folder.mkdir(exist_ok=True)
        # Earlier files stay until all the new ones are whole.
        with TemporaryDirectory(dir=folder, prefix=".") as draft:
            try:
                for table in chosen:
                    write(published, table, Path(draft))
            except (duckdb.Error, XlsxFileError) as error:
                raise IdouError(say("export.failed", cause=str(error))) from None
            written = _replace(Path(draft), folder, chosen)
    print(say("export.written", tables=len(chosen), files=written, folder=folder))


def _chosen(published: duckdb.DuckDBPyConnection, asked: list[str], most_rows: int | None) -> list[str]:
    sizes = dict(published.sql("select table_name, estimated_size from duckdb_tables order by 1").fetchall())
    if unknown := [table for table in asked if table not in sizes]:
        raise IdouError(say("export.no_table", table=unknown[0], tables=list(sizes)))
    chosen = list(dict.fromkeys(asked or sizes))
    if too_long := [table for table in chosen if most_rows and sizes[table] > most_rows]:
        raise IdouError(say("export.too_long", rows=most_rows, tables=too_long))
    return chosen


def _replace(draft: Path, folder: Path, tables: list[str]) -> int:
    """All the earlier files of these tables give way, parts of a table that has shrunk too, or none does."""
    files = sorted(draft.iterdir())
    ending = files[0].suffix
    moves = []
    for old in sorted(folder.glob(f"*{ending}")):
        name, _, part = old.stem.rpartition("_")
        if old.stem in tables or (name in tables and part.isdigit() and ending == ".csv"):
            moves.append((old, draft / f"{old.name}.earlier"))
    moves += [(file, folder / file.name) for file in files]
    with ExitStack() as undo:
        for source, target in moves:
            try:
                source.rename(target)
            except PermissionError:
                raise IdouError(say("export.held_open", file=folder / source.name)) from None
            undo.callback(target.rename, source)
        undo.pop_all()
    return len(files)
