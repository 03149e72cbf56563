"""On the synthetic country, a change runs only the projections that it touches, and leaves nothing stale."""

import json
import shutil
from functools import partial
from unittest import mock

import pytest

from python_udfs.projection import runs
from tests.support import Built
from tests.support.comparing import differing_tables
from tests.support.forked import Forked


def _note_runs(file):
    results = runs._results

    def noting(run, *arguments):
        with file.open("a") as stream:
            print(run["request"] or "backtest", file=stream)
        return results(run, *arguments)

    mock.patch.object(runs, "_results", noting).start()


def replace_in(path, old, new):
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")


@pytest.fixture
def rebuild(tmp_path):
    def rebuilt(workspace):
        """The projections that went through the kernel, and the models that were made."""
        (noted := tmp_path / "runs").write_text("")
        result = Forked("idou", "build", workspace, before=[partial(_note_runs, noted)]).wait()
        assert result.returncode == 0, result.stderr
        results = json.loads((workspace / ".idou/target/run_results.json").read_text())["results"]
        models = {each["unique_id"].split(".")[2] for each in results if each["status"] == "success"}
        return set(noted.read_text().splitlines()), models

    return rebuilt


def test_a_days_edits(demo, rebuild, run_build, tmp_path):
    workspace = shutil.copytree(demo.root, tmp_path / "edited")
    data = workspace / "data"

    replace_in(data / "scenario_assumptions_synthetic.csv", "add,5.0", "add,9")
    projected, models = rebuild(workspace)
    assert projected == {"returnees"}
    assert "population_projections" in models
    assert not models & {"int_backtest_steps", "int_projection_rates", "projection_accuracy", "populations"}

    # The first line, so that every other run has a new number.
    replace_in(data / "scenarios_synthetic.csv", "description\n", "description\nadded,ccr,,,\n")
    assert rebuild(workspace)[0] == {"added"}

    (data / "standard_populations_synthetic.csv").unlink()
    (workspace / "idou.yml").write_text("vars: {distance_decay_max_areas: 11, projection_years: 20}")
    (data / "births_synthetic.csv.yml").write_text("priority: 1")
    assert "total_net_migration_rates" not in rebuild(workspace)[1]

    # There are twelve districts.
    assert demo.value("select count(distance_decay) from migration_indicators")
    assert not Built(workspace).value("select count(distance_decay) from migration_indicators")
    note = Built(workspace).value("select message from data_issues where issue = 'distance_decay_skipped'")
    assert "district: it has 12 areas, and the limit is 11" in note

    fresh = shutil.copytree(
        workspace, tmp_path / "fresh", ignore=shutil.ignore_patterns("*.duckdb", "*.json")
    )
    assert run_build(fresh).stdout.startswith("Built")
    assert differing_tables(workspace / "idou.duckdb", fresh / "idou.duckdb") == []
