"""Edits to the synthetic country: each rebuilds what it reaches, and leaves nothing stale."""

import json
import shutil

import pytest

from tests.support import PROJECT, Built
from tests.support.comparing import differing_tables
from tests.support.forked import Forked
from tests.support.small_project import SmallWorkspace

ASSUMPTIONS, SCENARIOS = "scenario_assumptions_synthetic.csv", "scenarios_synthetic.csv"


@pytest.fixture(scope="module")
def town(demo, tmp_path_factory):
    root = shutil.copytree(demo.root, tmp_path_factory.mktemp("edits") / "town")
    (root.parent / "project").symlink_to(PROJECT)
    return SmallWorkspace(root, root.parent)


def replace_in(town, name, old, new):
    path = town.root / "data" / name
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")


def models_of(town, folder):
    results = json.loads((town.root / ".idou" / folder / "run_results.json").read_text())["results"]
    return {each["unique_id"].split(".")[2] for each in results if each["status"] == "success"}


def test_a_days_edits(demo, town, run_build, tmp_path):
    replace_in(town, ASSUMPTIONS, "add,5.0", "add,9")
    result = town.dbt("run", "--select", "source:raw.scenario_assumptions+")
    assert "Published" in result.stdout, result.stdout
    assert town.rows("select value from projection_assumptions where change = 'add'") == [(9,)]
    models = models_of(town, "dbt")
    assert "population_projections" in models
    assert not models & {"int_backtest_steps", "int_projection_rates", "projection_accuracy", "populations"}

    # The first line, so that every other run has a new number. Only the models can tell that it is at fault.
    replace_in(town, SCENARIOS, "description\n", "description\nadded,mtx,unknown,,\n")
    result = town.dbt("run", "--select", "source:raw.scenarios+")
    assert f"data/{SCENARIOS}, line 2" in result.stdout
    assert models_of(town, "dbt")
    replace_in(town, SCENARIOS, "added,mtx,unknown", "added,ccr,")
    result = town.dbt("retry")
    assert "Published" in result.stdout, result.stdout + result.stderr
    assert town.rows("select method from projection_scenarios where scenario = 'added'") == [("ccr",)]

    (town.root / "data/standard_populations_synthetic.csv").unlink()
    town.write({"idou.yml": "vars: {distance_decay_max_areas: 11, projection_years: 20}"})
    town.write({"data/scenarios_synthetic.csv.yml": "priority: 1"})
    assert Forked("idou", "build", town.root).wait().returncode == 0
    assert "total_net_migration_rates" not in models_of(town, "target")

    # There are twelve districts.
    built = Built(town.root)
    assert demo.value("select count(distance_decay) from migration_indicators")
    assert not built.value("select count(distance_decay) from migration_indicators")
    note = built.value("select message from data_issues where issue = 'distance_decay_skipped'")
    assert "district: it has 12 areas, and the limit is 11" in note
    assert demo.rows("from migration_by_scale") and not built.rows("from migration_by_scale")

    fresh = shutil.copytree(
        town.root, tmp_path / "fresh", ignore=shutil.ignore_patterns("*.duckdb", "*.json")
    )
    assert run_build(fresh).stdout.startswith("Built")
    assert differing_tables(town.published, fresh / "idou.duckdb") == []
