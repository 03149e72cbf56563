"""The private file that dbt builds in, and the stamps of its tables."""

import json
from contextlib import suppress
from pathlib import Path

import duckdb

from idou.paths import Workspace
from idou.warehouse.lineage import Stamps


def log_of(database: Path) -> Path:
    return database.with_name(database.name + ".wal")


def remove_database(path: Path) -> None:
    # DuckDB keeps further logs beside the first while it writes a checkpoint.
    for log in path.parent.glob(log_of(path).name + "*"):
        log.unlink()
    path.unlink(missing_ok=True)


class BuildFile:
    """`fingerprint` stands for the inputs and settings. A selection builds on a file only if it was made from
    the same. A run of everything starts afresh, unless it will check each table that it keeps."""

    def __init__(self, workspace: Workspace, fingerprint: str, is_selection: bool, checks_each: bool) -> None:
        self._state_file = workspace.private / "build.json"
        self._fingerprint = fingerprint
        kept = self._recorded_stamps() if is_selection else {} if checks_each else None
        self.is_new = kept is None or not _opens(workspace.build_file)
        if self.is_new:
            # In this order, a kill at any point leaves no record that vouches for the wrong tables.
            self._state_file.unlink(missing_ok=True)
            remove_database(workspace.build_file)
        self.record({} if self.is_new else kept or {})

    def record(self, stamps: Stamps) -> None:
        self.stamps = stamps
        self._state_file.write_text(json.dumps({"fingerprint": self._fingerprint, "stamps": stamps}))

    def _recorded_stamps(self) -> Stamps | None:
        with suppress(OSError, ValueError, TypeError, KeyError):
            state = json.loads(self._state_file.read_text())
            if state["fingerprint"] == self._fingerprint:
                return dict(state["stamps"])
        return None


def _opens(path: Path) -> bool:
    if path.is_file():
        with suppress(duckdb.Error), duckdb.connect(path):
            return True
    return False
