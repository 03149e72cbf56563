"""Workspaces for tests: write files, run the real `idou` command, query the result."""

import csv
import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import duckdb
import pytest

from tests.support.forked import Forked

PROJECT = Path(__file__).resolve().parents[2]
SHARED_DATA = Path(os.environ.get("IDOU_SHARED_DATA", PROJECT.parent / "shared" / "data"))
NO_REAL_DATA = "no real data: "


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


MANIFEST = read_csv(PROJECT / "tests" / "real_data.csv")


def manifest_rows(name):
    """The manifest's rows for a file, or for all the files under a folder."""
    rows = [row for row in MANIFEST if f"{row['file']}/".startswith(f"{name}/")]
    if not rows:
        raise LookupError(f"{name} is not in tests/real_data.csv: add a row for each file that is read")
    return rows


def real_data(name):
    """A file or folder among the real data. The test is skipped unless all that is listed of it is there."""
    files = [row["file"] for row in manifest_rows(name)]
    if missing := [file for file in files if not (SHARED_DATA / file).is_file()]:
        pytest.skip(NO_REAL_DATA + (name if missing == files else ", ".join(missing)))
    return SHARED_DATA / name


def files_of(*folders):
    """The listed files of these folders, by name."""
    for folder in folders:
        real_data(folder)
    paths = [SHARED_DATA / row["file"] for folder in folders for row in manifest_rows(folder)]
    return {path.name: path for path in paths}


def write_files(workspace, files):
    """Each file is text (indentation is dropped), bytes, a list of dicts, or a path to copy."""
    data = workspace / "data"
    data.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        path = data / name
        if isinstance(content, Path):
            shutil.copyfile(content, path)
        elif isinstance(content, bytes):
            path.write_bytes(content)
        elif isinstance(content, str):
            path.write_text("".join(f"{line.strip()}\n" for line in content.strip().split("\n")), "utf-8")
        else:
            with path.open("w", encoding="utf-8", newline="") as stream:
                writer = csv.DictWriter(stream, dict.fromkeys(key for row in content for key in row))
                writer.writeheader()
                writer.writerows(content)
    return workspace


def idou(*arguments, **options):
    if options.keys() <= {"cwd"}:
        return Forked("idou", *arguments, **options).wait()
    command = [sys.executable, "-m", "idou", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def build_arguments(select=None, settings=None):
    return (["--select", select] if select else []) + (["--vars", json.dumps(settings)] if settings else [])


class Queried:
    """Ways to read a result. A subclass has `execute`."""

    def rows(self, query, *parameters):
        description, rows = self.execute(query, parameters)
        return [dict(zip([name for name, *_ in description], row, strict=True)) for row in rows]

    def row(self, query, *parameters):
        (row,) = self.rows(query, *parameters)
        return row

    def value(self, query, *parameters):
        (value,) = self.row(query, *parameters).values()
        return value

    def column(self, query, *parameters):
        return [next(iter(row.values())) for row in self.rows(query, *parameters)]

    def mapping(self, query, *parameters):
        return dict(tuple(row.values()) for row in self.rows(query, *parameters))


@dataclass(frozen=True)
class Built(Queried):
    """A built workspace. Queries go to the private file, which also has `raw` and `intermediate`."""

    root: Path

    def execute(self, query, parameters):
        with duckdb.connect(self.root / ".idou" / "build.duckdb", read_only=True) as connection:
            result = connection.execute(query, parameters)
            return result.description, result.fetchall()


class Shared(Built):
    """A workspace that is never built again, so it stays open: opening takes longer than most queries."""

    def execute(self, query, parameters):
        with _kept_open(self.root).cursor() as cursor:
            result = cursor.execute(query, parameters)
            return result.description, result.fetchall()


@lru_cache(maxsize=4)
def _kept_open(root):
    return duckdb.connect(root / ".idou" / "build.duckdb", read_only=True)


def altered_copy(built, workspace, statements):
    """A workspace with only a published file, changed by SQL: far cheaper than another build."""
    workspace.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(built.root / "idou.duckdb", workspace / "idou.duckdb")
    with duckdb.connect(workspace / "idou.duckdb") as connection:
        connection.execute(statements)
    return workspace
