import csv
import json
import sys
from decimal import Decimal
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import duckdb
import typer

from idou.commands import DirectoryOption
from idou.errors import IdouError
from idou.paths import Workspace
from idou.published import open_published
from idou.terminal import print_table

TABLE_ROWS = 500


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


def sql(
    query: str,
    directory: DirectoryOption = Path(),
    output: Annotated[Format, typer.Option("--format")] = Format.TABLE,
) -> None:
    """Run a read-only query on the published file."""
    with open_published(Workspace(directory)) as published:
        try:
            result = published.execute(query)
            if result is None:
                raise IdouError("The query is empty. Try: idou sql 'from data_coverage'")
            columns = [name for name, *_ in result.description]
            rows = result.fetchmany(TABLE_ROWS + 1) if output == Format.TABLE else result.fetchall()
        except duckdb.Error as error:
            raise IdouError(str(error)) from None
    if output == Format.CSV:
        csv.writer(sys.stdout, lineterminator="\n").writerows([columns, *rows])
    elif output == Format.JSON:
        if len(set(columns)) < len(columns):
            raise IdouError("JSON needs a different name for each column. Rename the repeated ones with AS.")
        records = [dict(zip(columns, row, strict=True)) for row in rows]
        print(json.dumps(records, ensure_ascii=False, default=_plain))
    else:
        print_table(columns, rows[:TABLE_ROWS])
        if len(rows) > TABLE_ROWS:
            print(f"These are the first {TABLE_ROWS} rows. Use --format csv for all.")


def _plain(value: object) -> float | str:
    return float(value) if isinstance(value, Decimal) else str(value)
