"""What a build was made from: the rows of the mart `data_provenance`."""

from typing import Any

from duckdb import DuckDBPyConnection

from idou.inputs.files import DataFile
from idou.messages import Message, say
from idou.warehouse.code import versions
from idou.warehouse.settings import Rule, as_text, with_numbers
from idou.warehouse.stamps import PROVENANCE, Stamps, stamp_of_rows


def load_provenance(
    connection: DuckDBPyConnection,
    files: list[DataFile],
    given: dict[str, Any],
    rules: dict[str, Rule],
    code: str,
) -> None:
    defaults = {name: rule["default"] for name, rule in rules.items()}
    rows: list[tuple[str, str, str, bool | None]] = [("code", "models", code, None)]
    rows += [("version", name, number, None) for name, number in versions().items()]
    rows += [("input", file.name, file.sha256, None) for file in files]
    rows += [
        ("setting", name, as_text(value), name in defaults and value == defaults[name])
        for name, value in (defaults | given).items()
    ]
    connection.execute(
        f"""
        create or replace table {PROVENANCE} as
        select unnest(?) as kind, unnest(?) as name, unnest(?) as value, unnest(?::boolean[]) as is_default
        """,
        [list(column) for column in zip(*rows, strict=True)],
    )
    Stamps(connection).put({PROVENANCE: stamp_of_rows(connection, PROVENANCE)})


def changes(
    connection: DuckDBPyConnection, files: list[DataFile], given: dict[str, Any], code: str
) -> list[str | Message] | None:
    """What differs from the last run, if there was one. It is for the user to read, and decides nothing."""
    if PROVENANCE not in Stamps(connection).relations:
        return None
    rows = connection.execute(f"from {PROVENANCE} where kind != 'version'").fetchall()
    before = {
        (kind, name, value) for kind, name, value, is_default in rows if not is_default or name in given
    }
    now = {("code", "models", code), *(("input", file.name, file.sha256) for file in files)}
    now |= {("setting", name, as_text(with_numbers(value))) for name, value in given.items()}
    changed = sorted({(kind, name) for kind, name, _ in before ^ now})
    return [say("build.the_code") if kind == "code" else name for kind, name in changed]
