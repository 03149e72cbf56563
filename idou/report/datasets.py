"""Run the report's queries on the published marts.

A query's first column is a key, such as an area. Each key's rows are packed as a JSON text of their own, so
that the browser parses only what it draws.
"""

import json
from collections import defaultdict
from decimal import Decimal
from pathlib import Path
from typing import Any, TypedDict

from duckdb import DuckDBPyConnection

QUERIES = Path(__file__).parent / "queries"


class Dataset(TypedDict):
    columns: list[str]
    rows: dict[str, str]


def read_datasets(published: DuckDBPyConnection) -> dict[str, Dataset]:
    published.execute((QUERIES / "_views.sql").read_text(encoding="utf-8"))
    return {
        query.stem: _dataset(published, query.read_text(encoding="utf-8"))
        for query in sorted(QUERIES.glob("[a-z]*.sql"))
    }


def compact_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), allow_nan=False)


def _dataset(published: DuckDBPyConnection, query: str) -> Dataset:
    result = published.execute(query)
    _, *columns = (name for name, *_ in result.description)
    grouped = defaultdict(list)
    for key, *cells in result.fetchall():
        grouped[key].append([_rounded(cell, digits=7) for cell in cells])
    return {"columns": columns, "rows": {key: compact_json(rows) for key, rows in grouped.items()}}


def _rounded(cell: Any, digits: int) -> Any:
    """Digits are most of the file. Lists only feed charts, and keep fewer; whole persons are always kept."""
    if isinstance(cell, list):
        return [_rounded(item, digits=4) for item in cell]
    if isinstance(cell, float | Decimal):
        number = float(round(cell) if abs(cell) >= 10 ** (digits - 1) else f"{cell:.{digits}g}")
        return int(number) if number.is_integer() else number
    return cell
