"""The real data that some benchmarks build, and the first release to time beside them."""

import io
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

from benchmarks.measure import PROJECT

DATA = Path(os.environ.get("IDOU_SHARED_DATA", PROJECT.parent / "shared/data"))
RELEASE = "34f3493"


def real_workspace(source: str, workspace: Path) -> Path:
    if not (DATA / source).is_dir():
        sys.exit(f"There is no {DATA / source}. Set IDOU_SHARED_DATA, or name only synthetic benchmarks.")
    shutil.copytree(DATA / source, workspace / "data")
    return workspace


def release_in(folder: Path) -> Path:
    """The release's tree, from this clone's history."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=PROJECT, check=True, capture_output=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    subprocess.run([sys.executable, "-m", "compileall", "-q", folder], check=True)
    return folder


def forget_builds(workspace: Path) -> None:
    shutil.rmtree(workspace / ".idou", ignore_errors=True)
    (workspace / "idou.duckdb").unlink(missing_ok=True)
