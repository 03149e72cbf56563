"""Hashes of the code that a build runs."""

import hashlib
import json
import time
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

import yaml

import idou
import python_udfs
from idou.paths import METHODS_SEED, PACKAGE
from idou.validation import load_own

LIBRARIES = ("dbt-core", "dbt-duckdb", "duckdb", "numpy")
# Parts of the package that only use the result, or that are hashed as the dbt project.
WITHOUT_EFFECT = ("commands", "demo", "estat", "export", "report", "templates", "project")


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True, default=str).encode()).hexdigest()


def file_hash(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def versions() -> dict[str, str]:
    return {"idou": idou.__version__} | {library: version(library) for library in LIBRARIES}


def program_hash(project: Path) -> str:
    """Of what any table may depend on: idou's Python with its kernels and words, and dbt's configuration."""
    package = [path for path in PACKAGE.iterdir() if path.name not in WITHOUT_EFFECT]
    configuration = [project / "dbt_project.yml", project / "profiles.yml", project / METHODS_SEED]
    return digest([versions(), _hashes([*package, Path(python_udfs.__file__).parent, *configuration])])


def sql_hash(projects: Iterable[Path]) -> str:
    """Of all that dbt parses. It can be had without starting dbt."""
    return digest(_hashes(_parsed(projects)))


def was_sql_saved_since(moment: float, projects: Iterable[Path]) -> bool:
    """A time in the future is that of another clock, as in a file unpacked in another time zone."""
    saved = [path.stat().st_mtime for root in _parsed(projects) for path in _files(root)]
    return any(moment <= each <= time.time() for each in saved)


def _parsed(projects: Iterable[Path]) -> list[Path]:
    found: list[Path] = []
    for project in projects:
        declared = {}
        # dbt will say what is wrong with it.
        with suppress(OSError, yaml.YAMLError, TypeError, ValueError):
            declared = dict(load_own(project / "dbt_project.yml"))
        for kind in ("model", "macro", "seed", "snapshot", "test"):
            for folder in declared.get(f"{kind}-paths", [f"{kind}s"]):
                # Python's tests stand among dbt's.
                found += (project / folder).rglob("*.sql") if kind == "test" else [project / folder]
    return found


def _files(root: Path) -> list[Path]:
    return [path for path in (root, *root.rglob("*")) if path.is_file() and path.parent.name != "__pycache__"]


def _hashes(roots: Iterable[Path]) -> list[tuple[str, str]]:
    return sorted(
        (path.relative_to(root.parent).as_posix(), file_hash(path)) for root in roots for path in _files(root)
    )
