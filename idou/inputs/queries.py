"""A module's SQL stands beside it, in a file of the same name. Each part starts with `-- name: ...`."""

import re
from pathlib import Path
from typing import Any

import pyarrow as pa
from duckdb import DuckDBPyConnection


class Queries:
    def __init__(self, module_file: str) -> None:
        text = Path(module_file).with_suffix(".sql").read_text(encoding="utf-8")
        _, *parts = re.split(r"^-- name: (\w+)$", text, flags=re.MULTILINE)
        self._texts = dict(zip(parts[::2], parts[1::2], strict=True))

    def __call__(self, name: str, /, **names: object) -> str:
        """Only idou's own names of tables and columns go in braces. What a file says is a parameter."""
        return self._texts[name].format(**names)

    def run(
        self, connection: DuckDBPyConnection, name: str, given: Any = (), /, **names: object
    ) -> list[Any]:
        """A part's rows, with the parameters `given`. An Arrow table among `names` is there as a view."""
        views = [key for key, value in names.items() if isinstance(value, pa.Table)]
        for view in views:
            connection.register(view, names[view])
        rows = connection.execute(self(name, **names), given).fetchall()
        for view in views:
            connection.unregister(view)
        return rows
