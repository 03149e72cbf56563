"""The demo country's input files, each one query over the tables of `idou.demo.truth`.

To add a file, add a module here with `QUERIES`, a dict from `<table>_synthetic[_detail]` to its SQL.
Queries may use the views and macros of `shared.sql`.
"""

import importlib
import pkgutil
from importlib import resources
from pathlib import Path

import duckdb


def all_queries() -> dict[str, str]:
    queries: dict[str, str] = {}
    for module in pkgutil.iter_modules(__path__, prefix=f"{__name__}."):
        for stem, query in importlib.import_module(module.name).QUERIES.items():
            if stem in queries:
                raise ValueError(f"{module.name} defines {stem}.csv, which another module already defines")
            queries[stem] = query
    return queries


def write_files(connection: duckdb.DuckDBPyConnection, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    connection.execute(resources.files(__name__).joinpath("shared.sql").read_text(encoding="utf-8"))
    for stem, query in all_queries().items():
        connection.sql(query).write_csv(str(folder / f"{stem}.csv"), header=True)
