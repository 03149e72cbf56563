"""Run the report's queries on the published marts.

A query's first column is a key, such as an area. Each key's rows are a JSON text of their own, and areas
travel in packs, so that the browser unpacks and parses little more than it draws.
"""

import json
from collections import defaultdict
from decimal import Decimal
from pathlib import Path
from typing import Any, TypedDict

from duckdb import DuckDBPyConnection

from idou.messages import Language, say
from idou.messages.catalogue import texts

QUERIES = Path(__file__).parent / "queries"
# These are drawn for all areas at once, so they stay out of the packs.
COMPARED = ("tnmr", "area_moves")
AREAS_IN_A_PACK = 100
# In the files of earlier releases, these read as null.
_CAVEAT = {"caveat": "varchar", "caveat_ja": "varchar"}
LATER_COLUMNS = {"area_migration": _CAVEAT, "recorded_change": _CAVEAT | {"social_change": "double"}}

# For each dataset, the rows of some of its keys.
Pack = dict[str, dict[str, str]]


class Dataset(TypedDict):
    key: str
    columns: list[str]
    rows: dict[str, str]


def method_names(language: str) -> dict[str, str]:
    prefix = "word.method_"
    return {
        code.removeprefix(prefix): text for code, text in texts(language).items() if code.startswith(prefix)
    }


def is_first_format(published: DuckDBPyConnection) -> bool:
    return ("data_issue_details",) not in published.execute("show tables").fetchall()


def open_views(published: DuckDBPyConnection, language: Language) -> None:
    published.execute("set variable language = ?", [language])
    published.execute("set variable marts = current_database() || '.main'")
    published.execute("set variable summary = getvariable('marts') || '.projection_summary'")
    if is_first_format(published):
        published.execute("set variable build_again = ?", [say("caveat.build_again").text(language)])
        published.execute((QUERIES / "_format_1.sql").read_text(encoding="utf-8"))
    if ("yearly_population_totals",) not in published.execute("show tables").fetchall():
        names = method_names(language)
        published.execute("set variable method_names = map(?, ?)", [list(names), list(names.values())])
        published.execute((QUERIES / "_format_2.sql").read_text(encoding="utf-8"))
    _add_later_columns(published)
    published.execute((QUERIES / "_views.sql").read_text(encoding="utf-8"))


def _add_later_columns(published: DuckDBPyConnection) -> None:
    present = published.sql("select table_name, column_name from duckdb_columns").fetchall()
    for mart, columns in LATER_COLUMNS.items():
        lacking = [f"null::{kind} as {name}" for name, kind in columns.items() if (mart, name) not in present]
        if lacking and (mart, "area") in present:
            source = f"query_table(getvariable('marts') || '.{mart}')"
            published.execute(f"create temporary view {mart} as select *, {', '.join(lacking)} from {source}")


def read_datasets(published: DuckDBPyConnection, language: Language) -> dict[str, Dataset]:
    open_views(published, language)
    return {
        query.stem: _dataset(published, query.read_text(encoding="utf-8"))
        for query in sorted(QUERIES.glob("[a-z]*.sql"))
    }


def take_packs(datasets: dict[str, Dataset]) -> list[Pack]:
    """Moves the rows of single areas out of the datasets. Pack n has the nth hundred of `areas`."""
    codes = [code for code, *_ in json.loads(datasets["areas"]["rows"].get("", "[]"))]
    by_area = {name: each["rows"] for name, each in datasets.items() if each["key"] == "area"}
    return [
        {
            name: {code: rows.pop(code) for code in codes[start : start + AREAS_IN_A_PACK] if code in rows}
            for name, rows in by_area.items()
            if name not in COMPARED
        }
        for start in range(0, len(codes), AREAS_IN_A_PACK)
    ]


def compact_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), allow_nan=False)


def _dataset(published: DuckDBPyConnection, query: str) -> Dataset:
    result = published.execute(query)
    key_name, *columns = (name for name, *_ in result.description)
    grouped = defaultdict(list)
    for key, *cells in result.fetchall():
        grouped[key].append([_rounded(cell, digits=7) for cell in cells])
    texts = {key: compact_json(rows) for key, rows in grouped.items()}
    return {"key": key_name, "columns": columns, "rows": texts}


def _rounded(cell: Any, digits: int) -> Any:
    """Digits are most of the file. Lists only feed charts, and keep fewer; whole persons are always kept."""
    if isinstance(cell, list):
        return [_rounded(item, digits=4) for item in cell]
    if isinstance(cell, float | Decimal):
        number = float(round(cell) if abs(cell) >= 10 ** (digits - 1) else f"{cell:.{digits}g}")
        return int(number) if number.is_integer() else number
    return cell
