"""What a build is made from, as hashes: the program, the SQL, the inputs and the settings."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from importlib.metadata import version
from pathlib import Path
from typing import Any

import idou
import python_udfs
from idou.inputs.files import DataFile
from idou.messages import Message, current_language, say
from idou.paths import PACKAGE, Workspace, project_dir

LIBRARIES = ("dbt-core", "dbt-duckdb", "duckdb", "numpy")
# Parts of the package that only use the result, or that are hashed as the dbt project.
WITHOUT_EFFECT = ("commands", "demo", "estat", "export", "report", "templates", "project")
# Parts of the dbt project whose effect does not show in a model's compiled SQL.
MACHINERY = ("dbt_project.yml", "profiles.yml", "macros/workspace", "seeds")


@dataclass(frozen=True)
class Ingredients:
    # Any table may depend on it, so none outlasts a change.
    program: str
    sql: str
    # Each by its name.
    inputs: dict[str, str]
    settings: dict[str, str]
    own_files: dict[str, str]

    def changes_since(self, before: "Ingredients") -> list[str | Message]:
        names: list[str | Message] = [
            *_differing(self.inputs, before.inputs),
            *_differing(self.settings, before.settings),
            *_differing(self.own_files, before.own_files),
        ]
        return names + [say("build.the_sql")] * (self.sql != before.sql)


def gather(workspace: Workspace, files: list[DataFile], settings: dict[str, Any]) -> Ingredients:
    project, own = project_dir(), workspace.packages / "workspace"
    code = code_hash(project / name for name in MACHINERY)
    return Ingredients(
        # The reader warns of counts that lie in the future.
        program=digest([code, versions(), current_language(), date.today().year]),
        sql=digest(_file_hashes([project / "models", project / "macros", *project.glob("tests/**/*.sql")])),
        inputs={file.name: file.sha256 for file in files},
        settings={str(name): digest(repr(value)) for name, value in settings.items()},
        own_files=dict(_file_hashes(path for path in own.glob("*") if path.is_dir())),
    )


def versions() -> dict[str, str]:
    return {"idou": idou.__version__} | {library: version(library) for library in LIBRARIES}


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True, default=str).encode()).hexdigest()


def code_hash(others: Iterable[Path]) -> str:
    """A hash of idou's Python, with the files that it reads, and of `others`."""
    package = [path for path in PACKAGE.iterdir() if path.name not in WITHOUT_EFFECT]
    return digest(_file_hashes([*package, Path(python_udfs.__file__).parent, *others]))


def _file_hashes(roots: Iterable[Path]) -> list[tuple[str, str]]:
    return sorted(
        (path.relative_to(root.parent).as_posix(), hashlib.sha256(path.read_bytes()).hexdigest())
        for root in roots
        for path in (root, *root.rglob("*"))
        if path.is_file() and "__pycache__" not in path.relative_to(root.parent).parts
    )


def _differing(now: dict[str, str], before: dict[str, str]) -> list[str]:
    return sorted({name for name, _ in now.items() ^ before.items()})
