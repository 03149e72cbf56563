"""Builds with ever more flows, and against empty models."""

import json
import shutil
from pathlib import Path

from benchmarks.large_country import Country
from benchmarks.measure import PROJECT, run, verdict
from benchmarks.workspaces import real_workspace

MEMORY_CAP = "1GB"


def growth(folder: Path) -> None:
    one, ten = (_capped_build(folder, years, MEMORY_CAP) for years in (1, 10))
    verdict(f"Ten times the flow rows: {ten / one:.1f} times the time", "12", ten / one <= 12)


def forty_years(folder: Path) -> None:
    _capped_build(folder, 40, "2500MB")


def _capped_build(folder: Path, years: int, memory_limit: str) -> float:
    workspace = folder / f"{years}-years"
    rows = Country().write(workspace, flow_years=years)
    (workspace / "idou.yml").write_text(f"memory_limit: {memory_limit}\n")
    build = run("idou", "build", workspace=workspace)
    kept = sum(path.stat().st_size for path in workspace.rglob("*.duckdb")) / 1e9
    print(
        f"{rows:,} flow rows with DuckDB held to {memory_limit}: {build.seconds:.0f} s, "
        f"{build.peak_gb:.1f} GB of memory, {build.spilled_gb:.1f} GB spilled, {kept:.1f} GB of databases"
    )
    shutil.rmtree(workspace)
    return build.seconds


def overhead(folder: Path) -> None:
    """Each project is run twice, and the second run is timed: dbt has parsed it by then."""
    workspace, empty = real_workspace(folder / "japan", "japan/tidy"), folder / "empty"
    real = _second_run(workspace, PROJECT)
    results = json.loads((workspace / "target/run_results.json").read_text())["results"]
    models = sum(result["unique_id"].startswith("model.") for result in results)
    _write_empty_project(empty, models)
    ratio = real / (idle := _second_run(empty, empty))
    measured = f"dbt run on Japan: {real:.1f} s; {models} empty models: {idle:.1f} s; ratio {ratio:.1f}"
    verdict(measured, "2", ratio <= 2)


def _second_run(workspace: Path, project: Path) -> float:
    folders = ["--project-dir", project, "--profiles-dir", project]
    folders += ["--target-path", workspace / "target", "--log-path", workspace / "logs"]
    run("dbt", "run", *map(str, folders), workspace=workspace)
    return run("dbt", "run", *map(str, folders), workspace=workspace).seconds


def _write_empty_project(folder: Path, models: int) -> None:
    (folder / "models").mkdir(parents=True)
    project = {
        "name": "empty",
        "profile": "empty",
        "flags": {"send_anonymous_usage_stats": False},
        "models": {"+materialized": "table"},
    }
    output = {"type": "duckdb", "path": "empty.duckdb", "threads": 2}
    (folder / "dbt_project.yml").write_text(json.dumps(project))
    (folder / "profiles.yml").write_text(
        json.dumps({"empty": {"target": "local", "outputs": {"local": output}}})
    )
    for number in range(models):
        (folder / f"models/model_{number}.sql").write_text("select 1 as one where false")
