"""First builds: against the release, with more flows or areas, and against empty models."""

import json
import shutil
from pathlib import Path
from statistics import median

from benchmarks.large_country import Country
from benchmarks.measure import PROJECT, REPEATS, Run, run, verdict
from benchmarks.workspaces import forget_builds, real_workspace, release_in

MEMORY_CAP = "1GB"


def full_build(workspace: Path) -> None:
    rows = Country().write(workspace)
    build = _against_release(f"A synthetic country with {rows:,} flow rows", workspace, 0.7)
    size = (workspace / "idou.duckdb").stat().st_size / 1e9
    verdict(f"Peak memory: {build.peak_gb:.1f} GB, to publish {size:.2f} GB", "4 GB", build.peak_gb < 4)


def japan(folder: Path) -> None:
    _against_release("Japan's prefectures", real_workspace("japan/tidy", folder / "tidy"), 1.1)
    _against_release("Japan's municipal censuses", real_workspace("panels/japan_census", folder / "panel"), 1)


def _against_release(name: str, workspace: Path, most: float) -> Run:
    """The two take turns, and the last build is this tree's."""
    release = release_in(workspace.parent / "release")
    builds: dict[Path, list[Run]] = {release: [], PROJECT: []}
    for code in [release, PROJECT] * REPEATS:
        forget_builds(workspace)
        builds[code].append(run("idou", "build", workspace=workspace, code=code))
    then, now = (median(build.seconds for build in each) for each in builds.values())
    verdict(
        f"{name}: {now:.0f} s, {now / then:.2f} of the release's {then:.0f} s", str(most), now <= most * then
    )
    return builds[PROJECT][-1]


def small_areas(folder: Path) -> None:
    builds = []
    for areas in (2_000, 20_000):
        workspace = folder / f"{areas}-areas"
        Country(areas).write(workspace, flow_years=0)
        builds.append(build := run("idou", "build", workspace=workspace))
        print(f"{areas:,} synthetic areas: {build.seconds:.0f} s and {build.peak_gb:.1f} GB", flush=True)
        shutil.rmtree(workspace)
    few, many = builds
    time, memory = many.seconds / few.seconds, many.peak_gb / few.peak_gb
    measured = f"Ten times the areas: {time:.1f} times the time, {memory:.1f} times the memory"
    verdict(measured, "12", max(time, memory) <= 12)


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
    workspace, empty = real_workspace("japan/tidy", folder / "japan"), folder / "empty"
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
