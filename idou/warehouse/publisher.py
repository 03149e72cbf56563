"""Copy the marts to a new file, and rename it over the published one."""

import os
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from idou.errors import IdouError
from idou.paths import Workspace
from idou.sql_text import identifier, literal
from idou.warehouse.build_file import remove_database

# DuckDB 2 would write a file that the 1.x drivers of BI tools cannot open.
STORAGE_VERSION = "v1.0.0"


@dataclass(frozen=True)
class Mart:
    name: str
    description: str
    columns: dict[str, str]


def unbuilt(connection: DuckDBPyConnection, marts: list[Mart]) -> list[str]:
    built = connection.execute("""
        select table_name from information_schema.tables
        where table_catalog = current_database() and table_schema = 'main'
    """).fetchall()
    return [mart.name for mart in marts if (mart.name,) not in built]


def publish(
    connection: DuckDBPyConnection, workspace: Workspace, marts: list[Mart], macros: list[str]
) -> None:
    for mart in marts:
        _refuse_non_finite(connection, mart)
    draft = workspace.private / "publishing.duckdb"
    remove_database(draft)
    connection.execute(f"attach {literal(str(draft))} as published (storage_version '{STORAGE_VERSION}')")
    try:
        connection.execute("begin; use published")
        for mart in marts:
            _copy(connection, mart)
        for statement in macros:
            connection.execute(statement)
        connection.execute("commit; checkpoint published")
    finally:
        connection.execute("use build; detach published")
    with draft.open("r+b") as stream:
        os.fsync(stream.fileno())
    draft.replace(workspace.published)
    # A log left by a client that wrote to the old file must not be replayed into the new one.
    workspace.published.with_name(workspace.published.name + ".wal").unlink(missing_ok=True)


def _copy(connection: DuckDBPyConnection, mart: Mart) -> None:
    table = identifier(mart.name)
    statements = [
        f"create table {table} as select * from build.main.{table}",
        f"comment on table {table} is {literal(_one_line(mart.description))}",
        *(
            f"comment on column {table}.{identifier(column)} is {literal(_one_line(description))}"
            for column, description in mart.columns.items()
        ),
    ]
    connection.execute(";".join(statements))


def _one_line(description: str) -> str:
    return " ".join(description.split())


def _refuse_non_finite(connection: DuckDBPyConnection, mart: Mart) -> None:
    table = connection.table(f"build.main.{identifier(mart.name)}")
    columns = [name for name, kind in zip(table.columns, table.types, strict=True) if str(kind) == "DOUBLE"]
    if columns:
        checks = ", ".join(f"bool_and(isfinite({identifier(name)}))" for name in columns)
        (are_finite,) = table.aggregate(checks).fetchall()
        broken = [name for name, is_finite in zip(columns, are_finite, strict=True) if is_finite is False]
        if broken:
            raise IdouError(f"{mart.name} has NaN or infinity in {', '.join(broken)}. Nothing was published.")
