"""`idou.build` and `idou.connect`, for a program that stays alive between builds."""

import atexit
import os
import shutil
import subprocess
import sys
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir, mkdtemp
from typing import Any
from uuid import uuid4

import duckdb

from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace
from idou.published import open_published
from idou.sql_text import literal

Directory = str | os.PathLike[str]


def build(
    directory: Directory | None = None,
    *,
    tables: Mapping[str, Any] | None = None,
    vars: Mapping[str, Any] | None = None,
) -> duckdb.DuckDBPyConnection:
    """Build a workspace as `idou build` does, and return a read-only connection to the result.

    `tables` maps input tables to pandas, Polars or Arrow frames, which are read beside the files in `data/`.
    With no `directory`, they are built in a temporary workspace. With neither, the working directory is
    built. `vars` are settings for this build.

    Any fault raises `idou.IdouError`, and leaves the last result as it was.
    """
    from idou.inputs.frames import write_frames
    from idou.warehouse.settings import as_yaml

    root = Path(directory) if directory is not None else Path() if tables is None else _temporary_workspace()
    with TemporaryDirectory() as frames:
        write_frames(tables or {}, Path(frames))
        options = ["--vars", as_yaml(vars or {}), *(["--frames", frames] if tables else [])]
        print(_run_build(root, options), end="")
    return connect(root)


def connect(directory: Directory) -> duckdb.DuckDBPyConnection:
    """A read-only connection to a workspace's published file, as it is now."""
    workspace = Workspace(Path(directory))
    workspace.require_published()
    # DuckDB gives a process the old file for as long as any connection to its path is open. So each
    # connection gets a path of its own.
    folder = _link_or_copy(workspace)
    try:
        connection = open_published(Workspace(folder))
        # It would spill beside the file. DuckDB makes this folder if it needs it, and removes it.
        spill = Path(gettempdir(), f"idou-{uuid4().hex}")
        connection.execute(f"set temp_directory = {literal(str(spill))}")
        return connection
    finally:
        # An open file outlives its name, but for Windows, where it stays until the program ends.
        shutil.rmtree(folder, ignore_errors=True)
        atexit.register(shutil.rmtree, folder, ignore_errors=True)


def _run_build(root: Path, options: list[str]) -> str:
    """In a process of its own: dbt changes the working directory and the logging, and keeps its memory."""
    command = [sys.executable, "-P", "-m", "idou", "build", str(root.absolute()), *options]
    # So that it finds the same idou.
    paths = {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=os.environ | paths, check=False)
    if done.returncode:
        raise IdouError(done.stderr.strip() or say("build.ended", status=done.returncode))
    return done.stdout


@cache
def _temporary_workspace() -> Path:
    """One for the life of the program, so that a later build redoes only what has changed."""
    root = Path(mkdtemp(prefix="idou-"))
    atexit.register(shutil.rmtree, root, ignore_errors=True)
    (root / "data").mkdir()
    return root


def _link_or_copy(workspace: Workspace) -> Path:
    """A new folder with the published file in it. On Windows, a link would keep a build from replacing it."""
    if os.name != "nt" and os.access(workspace.root, os.W_OK):
        folder = Path(mkdtemp(prefix=".reading-", dir=workspace.root))
        try:
            Workspace(folder).published.hardlink_to(workspace.published.resolve())
        except OSError:
            folder.rmdir()
        else:
            return folder
    folder = Path(mkdtemp(prefix="idou-"))
    shutil.copyfile(workspace.published, Workspace(folder).published)
    return folder
