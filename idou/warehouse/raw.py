"""The raw tables, which are loaded anew only when the files have changed."""

from datetime import date
from pathlib import Path
from uuid import uuid4

from duckdb import DuckDBPyConnection

from idou.inputs.files import DataFile
from idou.inputs.loader import load_inputs
from idou.warehouse.code import digest
from idou.warehouse.stamps import INPUT_TABLES, Stamps, stamp_of_rows

# The name of the stamp of the files that the raw tables were loaded from.
INPUTS = "inputs"


class Inputs:
    def __init__(self, files: list[DataFile], program: str, cache: Path, country: str | None) -> None:
        self.files, self._cache, self._country = files, cache, country
        # The reader warns of counts that lie in the future.
        self.stamp = digest(
            [[(file.name, file.sha256) for file in files], program, country, date.today().year]
        )
        # For files that may read otherwise next time.
        self._passing_stamp = uuid4().hex

    def load(self, connection: DuckDBPyConnection) -> None:
        """Unless the raw tables are of these files already. Each gets the stamp of its rows."""
        stamps = Stamps(connection)
        loaded = [digest([each, stamps.of_inputs()]) for each in (self.stamp, self._passing_stamp)]
        if stamps[INPUTS] in loaded:
            return
        stamps.put({INPUTS: None})
        is_repeatable = load_inputs(connection, self.files, self._cache, self._country)
        rows = {table: stamp_of_rows(connection, table) for table in INPUT_TABLES}
        Stamps(connection).put(
            {**rows, INPUTS: digest([self.stamp if is_repeatable else self._passing_stamp, rows])}
        )
