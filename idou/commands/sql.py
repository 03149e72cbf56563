import csv
import json
import math
import sys
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from enum import StrEnum
from itertools import islice
from pathlib import Path
from typing import Annotated, Any

import duckdb
import typer

from idou.commands import DirectoryOption
from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace
from idou.published import open_published
from idou.terminal import print_table

TABLE_ROWS = 500
# These write files even on a read-only connection.
WRITING_STATEMENTS = ("COPY", "COPY_DATABASE", "EXPORT", "ATTACH")

Row = tuple[Any, ...]


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


def sql(
    query: Annotated[str, typer.Argument(help="DuckDB's SQL, or - to read it from standard input.")],
    directory: DirectoryOption = Path(),
    output: Annotated[Format, typer.Option("--format", help="csv and json round nothing.")] = Format.TABLE,
) -> None:
    """Run a read-only query on the published file."""
    writer = {Format.TABLE: _write_table, Format.CSV: _write_csv, Format.JSON: _write_json}[output]
    with open_published(Workspace(directory)) as published:
        try:
            result = _execute(published, _standard_input() if query == "-" else query)
            writer([name for name, *_ in result.description], _rows(result))
        except duckdb.Error as error:
            raise IdouError(str(error)) from None


def _standard_input() -> str:
    """A saved query is UTF-8 whatever the locale. What is not was typed in the locale's own encoding."""
    typed = sys.stdin.buffer.read()
    saved_as = "utf-16" if typed.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else "utf-8-sig"
    for encoding in (saved_as, sys.stdin.encoding):
        with suppress(UnicodeDecodeError):
            return typed.decode(encoding)
    raise IdouError(say("sql.encoding"))


def _execute(published: duckdb.DuckDBPyConnection, query: str) -> duckdb.DuckDBPyConnection:
    statements = published.extract_statements(query)
    if not statements:
        raise IdouError(say("sql.empty"))
    if any(statement.type.name in WRITING_STATEMENTS for statement in statements):
        raise IdouError(say("sql.only_reads"))
    return published.execute(query)


def _rows(result: duckdb.DuckDBPyConnection) -> Iterator[Row]:
    while rows := result.fetchmany(2048):
        yield from rows


def _write_table(columns: list[str], rows: Iterator[Row]) -> None:
    print_table(columns, list(islice(rows, TABLE_ROWS)))
    if next(rows, None):
        print(say("sql.first_rows", rows=TABLE_ROWS))


def _write_csv(columns: list[str], rows: Iterator[Row]) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows([str(cell).lower() if isinstance(cell, bool) else cell for cell in row] for row in rows)


def _write_json(columns: list[str], rows: Iterator[Row]) -> None:
    if len(set(columns)) < len(columns):
        raise IdouError(say("sql.repeated_names"))
    print("[", end="")
    for number, row in enumerate(rows):
        record = json.dumps(_plain(dict(zip(columns, row, strict=True))), ensure_ascii=False, default=str)
        print(",\n " if number else "", record, sep="", end="")
    print("]")


def _plain(value: Any) -> Any:
    """JSON has no decimals, NaN or infinity, and only text for keys."""
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value
