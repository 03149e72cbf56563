"""The time and memory of a workspace's first build, from three rows to 20,000 areas."""

import os
import shutil
from pathlib import Path
from statistics import median
from unittest.mock import patch

from benchmarks.large_country import Country
from benchmarks.measure import PROJECT, Run, repeated, run
from benchmarks.workspaces import AARGAU, aargau_copied, forget_builds, real_workspace, three_rows, tree_of

# Names a commit whose builds take turns with this tree's.
AGAINST = "IDOU_BENCH_AGAINST"


def small(folder: Path) -> None:
    workspace = three_rows(folder / "three")
    # A file where the cache should be makes every build the machine's first.
    with patch.dict(os.environ, IDOU_CACHE=str(workspace / "data/population.csv")):
        _report("Three rows, with no cache", workspace)
    _report("Three rows", workspace)
    _report("Aargau's given rates", real_workspace(folder / "aargau", AARGAU))
    _report("Denmark's flows", real_workspace(folder / "denmark", "moves/denmark_2024"))


def japan(folder: Path) -> None:
    _report("Japan's prefectures", real_workspace(folder / "tidy", "japan/tidy"))
    official = real_workspace(folder / "official", "japan/official", "japan/register")
    _report("Japan's official files and registers", official)


def given_rates(folder: Path) -> None:
    _report("Aargau's given rates, copied to 200 regions", aargau_copied(folder / "copied", 200))


def large_country(workspace: Path) -> None:
    _report(f"A synthetic country with {Country().write(workspace):,} flow rows", workspace)


def areas(count: int, folder: Path) -> None:
    workspace = folder / f"{count}-areas"
    Country(count).write(workspace, flow_years=0)
    _report(f"{count:,} synthetic areas", workspace)
    shutil.rmtree(workspace)


def _report(name: str, workspace: Path) -> None:
    """The last build is this tree's."""
    commit = os.environ.get(AGAINST)
    trees = [tree_of(commit, workspace.parent / "other"), PROJECT] if commit else [PROJECT]

    def build(tree: Path) -> Run:
        forget_builds(workspace)
        return run("idou", "build", workspace=workspace, code=tree)

    turns = list(zip(*repeated(lambda: [build(tree) for tree in trees]), strict=True))
    seconds = [median(each.seconds for each in builds) for builds in turns]
    peaks = [max(each.peak_gb for each in builds) for builds in turns]
    size = (workspace / "idou.duckdb").stat().st_size / 1e9
    line = f"{name}: {seconds[-1]:.1f} s and {peaks[-1]:.1f} GB, to publish {size:.2f} GB"
    if commit:
        line += f"; {seconds[-1] / seconds[0]:.2f} of {commit}'s {seconds[0]:.1f} s in {peaks[0]:.1f} GB"
    print(line, flush=True)
