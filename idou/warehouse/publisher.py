"""Copy the marts to a new file, and rename it over the published one."""

import os
import shutil
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from duckdb import DuckDBPyConnection

from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace
from idou.sql_text import identifier, literal
from idou.warehouse.build_file import log_of, remove_database

# DuckDB 2 would write a file that the 1.x drivers of BI tools cannot open.
STORAGE_VERSION = "v1.0.0"
# In seconds: long enough for a short query or a virus scanner to let go of the file.
WAITS_FOR_READERS = (0, 0.2, 0.8, 2, 2)
COPIES_AT_ONCE = 3
_CONTENTS = """
    select kind, name
    from (
        select 'table' as kind, table_name as name, database_name from duckdb_tables()
        union select 'type', type_name, database_name from duckdb_types() where not internal
        union select if(function_type = 'macro', 'macro', 'macro table'), function_name, database_name
        from duckdb_functions() where not internal
    )
    where database_name = 'published'
    order by kind
"""


@dataclass(frozen=True)
class Mart:
    name: str
    description: str
    columns: dict[str, str]


def publish(
    connection: DuckDBPyConnection,
    workspace: Workspace,
    marts: list[Mart],
    macros: list[str],
    unchanged: set[str],
) -> None:
    """The published file has the `unchanged` marts. If they are most, the new one starts as its copy."""
    starts_as_copy = 2 * len(unchanged) > len(marts)
    kept = unchanged if starts_as_copy else set()
    draft = workspace.private / "publishing.duckdb"
    remove_database(draft)
    try:
        if starts_as_copy:
            shutil.copyfile(workspace.published, draft)
        _write(connection, draft, [mart for mart in marts if mart.name not in kept], macros, kept)
        _swap(draft, workspace.published)
    finally:
        with suppress(OSError):
            remove_database(draft)


def _write(
    connection: DuckDBPyConnection, draft: Path, marts: list[Mart], macros: list[str], kept: set[str]
) -> None:
    # A draft that is not finished is thrown away, so it needs no log.
    options = f"storage_version '{STORAGE_VERSION}', recovery_mode 'no_wal_writes'"
    connection.execute(f"attach {literal(str(draft))} as published ({options})")
    # The checkpoint frees the old tables' room for the new ones.
    drops = [
        f"drop {kind} published.{identifier(name)}"
        for kind, name in connection.execute(_CONTENTS).fetchall()
        if not (kind == "table" and name in kept)
    ]
    connection.execute(";".join([*drops, "checkpoint published"]))
    # One copy alone leaves cores idle while it starts and commits.
    with ThreadPoolExecutor(COPIES_AT_ONCE) as pool:
        list(pool.map(partial(_copy, connection), marts))
    connection.execute(";".join(["use published", *macros, "checkpoint; use build; detach published"]))
    # DuckDB can put off a checkpoint, and the file is whole only if it left no log.
    if log_of(draft).exists():
        raise IdouError(say("publish.incomplete"))
    with draft.open("r+b") as stream:
        os.fsync(stream.fileno())


def _swap(draft: Path, published: Path) -> None:
    with suppress(OSError):
        shutil.copymode(published, draft)
    for wait in WAITS_FOR_READERS:
        time.sleep(wait)
        # Windows will not remove or replace a file that is open.
        with suppress(PermissionError):
            # A log left by a client that wrote to the old file must not be replayed into the new one.
            log_of(published).unlink(missing_ok=True)
            draft.replace(published)
            return
    raise IdouError(say("publish.held_open", file=published.name))


def _copy(connection: DuckDBPyConnection, mart: Mart) -> None:
    table = f"published.{identifier(mart.name)}"
    statements = [
        f"create table {table} as select * from build.main.{identifier(mart.name)}",
        f"comment on table {table} is {literal(_one_line(mart.description))}",
        *(
            f"comment on column {table}.{identifier(column)} is {literal(_one_line(description))}"
            for column, description in mart.columns.items()
        ),
    ]
    with connection.cursor() as cursor:
        _refuse_non_finite(cursor, mart)
        cursor.execute(";".join(["begin", *statements, "commit"]))


def _one_line(description: str) -> str:
    return " ".join(description.split())


def _refuse_non_finite(connection: DuckDBPyConnection, mart: Mart) -> None:
    table = connection.table(f"build.main.{identifier(mart.name)}")
    kinds = dict(zip(table.columns, map(str, table.types), strict=True))
    columns = [name for name, kind in kinds.items() if kind in ("DOUBLE", "FLOAT")]
    if columns:
        checks = ", ".join(f"bool_and(isfinite({identifier(name)}))" for name in columns)
        (are_finite,) = table.aggregate(checks).fetchall()
        broken = [name for name, is_finite in zip(columns, are_finite, strict=True) if is_finite is False]
        if broken:
            raise IdouError(say("publish.not_finite", mart=mart.name, columns=broken))
