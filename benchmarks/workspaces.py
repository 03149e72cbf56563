"""The workspaces that benchmarks build, and another commit to time beside them."""

import io
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import duckdb

from benchmarks.measure import PROJECT

DATA = Path(os.environ.get("IDOU_SHARED_DATA", PROJECT.parent / "shared/data"))
AARGAU = "reference/aargau_2025_2055/data"


def real_workspace(workspace: Path, *sources: str) -> Path:
    for source in sources:
        if not (DATA / source).is_dir():
            sys.exit(f"There is no {DATA / source}. Set IDOU_SHARED_DATA, or name only synthetic benchmarks.")
        (workspace / "data").mkdir(parents=True, exist_ok=True)
        for file in (DATA / source).iterdir():
            shutil.copyfile(file, workspace / "data" / file.name)
    return workspace


def three_rows(workspace: Path) -> Path:
    (workspace / "data").mkdir(parents=True)
    (workspace / "data/population.csv").write_text("area,year,count\nA,2020,100\nB,2020,200\nC,2020,300\n")
    return workspace


def aargau_copied(workspace: Path, regions: int) -> Path:
    """A synthetic country, each of whose regions has Aargau's people and rates."""
    data = real_workspace(workspace, AARGAU) / "data"
    for name in ("areas", "population", "projection_rates"):
        file = data / f"{name}.csv"
        given = duckdb.read_csv(str(file), all_varchar=True)
        copies = given.cross(duckdb.table_function("range", [regions]))
        copies = copies.select("* exclude (range) replace (area || range as area)")
        copies.write_csv(str(data / f"{name}_synthetic.csv"))
        file.unlink()
    return workspace


def tree_of(commit: str, folder: Path) -> Path:
    """From this clone's history."""
    archive = subprocess.run(["git", "archive", commit], cwd=PROJECT, check=True, capture_output=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    subprocess.run([sys.executable, "-m", "compileall", "-q", folder], check=True)
    return folder


def forget_builds(workspace: Path) -> None:
    shutil.rmtree(workspace / ".idou", ignore_errors=True)
    (workspace / "idou.duckdb").unlink(missing_ok=True)
