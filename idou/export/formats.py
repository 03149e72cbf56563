"""One table as Parquet, as CSV or as a workbook."""

from collections.abc import Iterator
from datetime import date, time, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any

import xlsxwriter
from duckdb import DuckDBPyConnection

from idou.errors import IdouError
from idou.messages import say
from idou.sql_text import identifier, literal

# Excel's limits. A sheet's first row is the header.
SHEET_ROWS = 1_048_575
CELL_CHARACTERS = 32_767
# A cell can hold these as they are. Anything else, such as a list or a UUID, goes in as text.
CELL_TYPES = int | float | Decimal | date | time | timedelta

# Text that a spreadsheet would run as a formula, or turn into a number, a date or a truth value.
MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
READ_AS_NOT_TEXT = rf"(?i)^\s*([-=+@0-9０-９.($¥#]|(true|false)\s*$|({MONTHS})\w*\W*\d)"


def write_parquet(published: DuckDBPyConnection, table: str, folder: Path) -> None:
    target = literal(str(folder / f"{table}.parquet"))
    published.execute(f"copy {identifier(table)} to {target} (format parquet, compression zstd)")


def write_plain_csv(published: DuckDBPyConnection, table: str, folder: Path) -> None:
    published.execute(f"copy {identifier(table)} to {literal(str(folder / f'{table}.csv'))} (header)")


def write_excel_csv(published: DuckDBPyConnection, table: str, folder: Path) -> None:
    """With a byte-order mark, in parts that fit a sheet. Text that Excel would alter is ="text"."""
    columns = _columns(published, table)
    cells = ", ".join(
        _kept_as_text(name) if kind == "VARCHAR" else identifier(name) for name, kind, _ in columns
    )
    # DuckDB writes no mark of its own, so the header goes in as a prefix.
    header = "\ufeff" + ",".join('"' + name.replace('"', '""') + '"' for name, *_ in columns) + "\r\n"
    for suffix, rows in _parts(published, table):
        target = folder / f"{table}{suffix}.csv"
        published.execute(
            f"copy (select {cells} from ({rows})) to {literal(str(target))} "
            f"(header false, new_line '\\r\\n', prefix {literal(header)}, suffix '\r\n')"
        )


def write_workbook(published: DuckDBPyConnection, table: str, folder: Path) -> None:
    """The rows on as many sheets as they need, then a sheet that describes the columns."""
    columns = _columns(published, table)
    header = [name for name, *_ in columns]
    options = {
        "constant_memory": True,
        "tmpdir": folder,
        "use_zip64": True,
        "default_date_format": "yyyy-mm-dd",
        "remove_timezone": True,
    }
    with xlsxwriter.Workbook(folder / f"{table}.xlsx", options) as workbook:
        for suffix, rows in _parts(published, table):
            _write_sheet(workbook, f"data{suffix}", header, _streamed(published, rows), table)
        ((about,),) = published.execute(
            "select comment from duckdb_tables where table_name = ?", [table]
        ).fetchall()
        described = [(table, "table", about), *columns]
        _write_sheet(workbook, "columns", ["name", "type", "description"], iter(described), table)


def _streamed(published: DuckDBPyConnection, query: str) -> Iterator[tuple[Any, ...]]:
    result = published.execute(query)
    while batch := result.fetchmany(10_000):
        yield from batch


def _write_sheet(
    workbook: Any, name: str, header: list[str], lines: Iterator[tuple[Any, ...]], table: str
) -> None:
    sheet = workbook.add_worksheet(name)
    sheet.freeze_panes(1, 0)
    bold = workbook.add_format({"bold": True})
    for column, heading in enumerate(header):
        sheet.set_column(column, column, max(12, len(heading) + 2))
        sheet.write_string(0, column, heading, bold)
    for row, line in enumerate(lines, start=1):
        for column, cell in enumerate(line):
            if isinstance(cell, CELL_TYPES):
                sheet.write(row, column, cell)
            elif cell is not None:
                if len(text := str(cell)) > CELL_CHARACTERS:
                    raise IdouError(say("export.long_text", table=table, column=header[column]))
                sheet.write_string(row, column, text)


def _columns(published: DuckDBPyConnection, table: str) -> list[tuple[str, str, str]]:
    return published.execute(
        "select column_name, data_type, comment from duckdb_columns "
        "where table_name = ? order by column_index",
        [table],
    ).fetchall()


def _parts(published: DuckDBPyConnection, table: str) -> Iterator[tuple[str, str]]:
    """A suffix and a query for each sheet's worth of rows."""
    ((count,),) = published.execute(f"select count(*) from {identifier(table)}").fetchall()
    for part, start in enumerate(range(0, max(count, 1), SHEET_ROWS), start=1):
        suffix = f"_{part}" if count > SHEET_ROWS else ""
        yield suffix, f"select * from {identifier(table)} limit {SHEET_ROWS} offset {start}"


def _kept_as_text(name: str) -> str:
    """A formula's text has at most 255 characters. Longer text is no number, and a quote disarms it."""
    column = identifier(name)
    return f"""
        case
            when length({column}) > 250 then regexp_replace({column}, '^(\\s*[-=+@])', '''\\1')
            when regexp_matches({column}, {literal(READ_AS_NOT_TEXT)})
                then '="' || replace({column}, '"', '""') || '"'
            else {column}
        end as {column}
    """
