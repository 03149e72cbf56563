"""The private file that dbt builds in. Whatever it holds was built from one set of inputs and settings."""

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
    """`fingerprint` stands for the inputs and settings. A file made from others is thrown away."""

    def __init__(self, workspace: Workspace, fingerprint: str, start_afresh: bool) -> None:
        self._state_file = workspace.private / "build.json"
        self._fingerprint = fingerprint
        kept = None if start_afresh else self._recorded_stamps()
        if kept is None or not _opens(workspace.build_file):
            kept = {}
            # In this order, a kill at any point leaves no record that vouches for the wrong tables.
            self._state_file.unlink(missing_ok=True)
            remove_database(workspace.build_file)
        self.record(kept)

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
