"""A build after a small change, against a first build."""

from pathlib import Path
from statistics import median

from benchmarks.measure import repeated, run, verdict
from benchmarks.workspaces import forget_builds, real_workspace


def prefectures(folder: Path) -> None:
    workspace = real_workspace(folder / "prefectures", "japan/tidy")
    first, same, changed = _times(workspace, "prefecture", "32")
    _compare("Nothing changed, on the prefectures", same, first, 0.1)
    _compare("One prefecture's assumption changed", changed, first, 0.5)


def municipalities(folder: Path) -> None:
    workspace = real_workspace(folder / "municipalities", "japan/official")
    first, same, changed = _times(workspace, "municipality", "32501")
    _compare("Nothing changed, with every municipality", same, first, 0.1)
    _compare("One town's assumption changed", changed, first, 0.5)


def _times(workspace: Path, level: str, area: str) -> list[float]:
    """Of a first build, one with nothing changed, and one with another assumption for `area`."""
    scenarios = f"scenario,method,level\nbaseline,recommended,{level}\nplan,recommended,{level}\n"
    (workspace / "data/scenarios.csv").write_text(scenarios)

    def build(arrivals: int) -> float:
        assumption = f"scenario,component,change,value,area\nplan,migration,add,{arrivals},{area}\n"
        (workspace / "data/scenario_assumptions.csv").write_text(assumption)
        return run("idou", "build", workspace=workspace).seconds

    def in_turn() -> list[float]:
        forget_builds(workspace)
        return [build(10), build(10), build(20)]

    return [median(each) for each in zip(*repeated(in_turn), strict=True)]


def _compare(work: str, seconds: float, first: float, most: float) -> None:
    measured = f"{work}: {seconds:.1f} s, {seconds / first:.2f} of a first build's {first:.0f} s"
    verdict(measured, str(most), seconds <= most * first)
