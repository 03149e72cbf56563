"""The private file that dbt builds in. Whatever it holds was built from one set of inputs and settings."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path

import duckdb

from idou.inputs.files import DataFile
from idou.paths import Workspace, project_dir


def fingerprint(files: list[DataFile], settings: dict[str, object]) -> str:
    project = (project_dir() / "dbt_project.yml").read_text(encoding="utf-8")
    described = [[(file.name, file.sha256) for file in files], settings, project]
    return hashlib.sha256(json.dumps(described, sort_keys=True, default=str).encode()).hexdigest()


def remove_database(path: Path) -> None:
    path.unlink(missing_ok=True)
    path.with_name(path.name + ".wal").unlink(missing_ok=True)


class BuildFile:
    def __init__(self, workspace: Workspace, fingerprint: str, start_afresh: bool) -> None:
        self._state_file = workspace.private / "build.json"
        self._fingerprint = fingerprint
        state = self._state()
        is_kept = (
            not start_afresh and state.get("fingerprint") == fingerprint and _opens(workspace.build_file)
        )
        if not is_kept:
            remove_database(workspace.build_file)
        # Tables left by a failed or killed run are fine to work on, but not to publish.
        self.was_sound = not is_kept or state.get("sound") is True
        self.mark(sound=False)

    def mark(self, sound: bool) -> None:
        self._state_file.write_text(json.dumps({"fingerprint": self._fingerprint, "sound": sound}))

    def _state(self) -> dict[str, object]:
        with suppress(OSError, ValueError, TypeError):
            return dict(json.loads(self._state_file.read_text()))
        return {}


def _opens(path: Path) -> bool:
    with suppress(duckdb.Error), duckdb.connect(path):
        return True
    return False
