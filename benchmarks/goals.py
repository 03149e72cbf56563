"""A first build of Japan's official files and registers, with a goal for every municipality and with none."""

from pathlib import Path
from statistics import median

import duckdb

from benchmarks.measure import repeated, run, verdict
from benchmarks.workspaces import forget_builds, real_workspace

GOALS = """
    select 'nine tenths' as goal, scenario, area, 2060 as year, 0.9 * population as count, 2040 as by_year
    from projection_summary where level = 'municipality' and year = base_year and population > 0
"""


def every_municipality(folder: Path) -> None:
    workspace = real_workspace(folder / "goals", "japan/official", "japan/register")
    data = workspace / "data"
    goals = data / "population_goals.csv"
    (data / "scenarios.csv").write_text(
        "scenario,method,level,end_year\nbase,recommended,municipality,2060\n"
    )

    def build() -> float:
        forget_builds(workspace)
        return run("idou", "build", workspace=workspace).seconds

    def in_turn() -> tuple[float, float]:
        goals.unlink(missing_ok=True)
        without = build()
        with duckdb.connect(workspace / "idou.duckdb", read_only=True) as published:
            published.sql(GOALS).write_csv(str(goals))
        return without, build()

    without, with_goals = (median(each) for each in zip(*repeated(in_turn), strict=True))
    measured = f"A goal for every municipality: {with_goals / without:.2f} of a build's {without:.0f} s"
    verdict(measured, "1.2", with_goals < 1.2 * without)
