"""What a build was made from: the rows of the mart `data_provenance`."""

from typing import Any

from duckdb import DuckDBPyConnection

from idou.inputs.files import DataFile
from idou.warehouse.ingredients import versions
from idou.warehouse.settings import Rule, as_text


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
        """
        create or replace table raw.provenance as
        select unnest(?) as kind, unnest(?) as name, unnest(?) as value, unnest(?::boolean[]) as is_default
        """,
        [list(column) for column in zip(*rows, strict=True)],
    )
