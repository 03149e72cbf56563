"""Bare dbt in a checkout, with no flag, variable or link."""

import json
import shutil

import pytest

from tests.support import PROJECT, Built
from tests.support.forked import Forked
from tests.support.small_project import SmallWorkspace, write_project

pytestmark = pytest.mark.slow


def dbt(checkout, *arguments):
    return Forked("dbt", *arguments, cwd=checkout.root).wait()


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """The real project with an empty `data/`, after `dbt build`."""
    root = tmp_path_factory.mktemp("dbt") / "it's a チェックアウト"
    (root / "data").mkdir(parents=True)
    for name in ("analyses", "macros", "models", "seeds", "tests"):
        if (PROJECT / name).is_dir():
            shutil.copytree(PROJECT / name, root / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copyfile(PROJECT / name, root / name)
    built = SmallWorkspace(root)
    result = dbt(built, "build")
    assert result.returncode == 0, result.stdout
    built.results = json.loads((root / "target" / "run_results.json").read_text())["results"]
    built.output = result.stdout
    return built


@pytest.fixture
def small_checkout(tmp_path):
    workspace = SmallWorkspace(tmp_path / """a "small" o'ne""")
    write_project(workspace.root)
    workspace.count(100)
    return workspace


def test_dbt_build_passes_the_unit_tests_and_data_tests_without_a_warning(checkout):
    passed = {result["unique_id"].split(".")[0] for result in checkout.results if result["status"] == "pass"}
    assert passed == {"unit_test", "test"}
    assert "WARNING" not in checkout.output


def test_an_empty_workspace_publishes_every_mart_and_says_what_each_needs(checkout):
    marts = {
        path.stem for path in (PROJECT / "models" / "marts").rglob("*") if path.suffix in (".sql", ".py")
    }
    assert {name for (name,) in checkout.rows("select table_name from duckdb_tables()")} == marts
    assert checkout.rows("select mart from data_coverage where needs is null") == []
    assert checkout.rows("select count(*) from populations union all select count(*) from data_sources") == [
        (0,),
        (0,),
    ]


def test_dbt_run_reads_the_files_and_the_seeds(checkout, tmp_path):
    copy = SmallWorkspace(shutil.copytree(checkout.root, tmp_path / "copy"))
    copy.write({"data/population.csv": "area,year,count\n01,2020,5000\n13,2020,14000\n"})
    result = dbt(copy, "run", "--select", "+population_totals")
    assert result.returncode == 0, result.stdout
    built = Built(copy.root)
    assert built.value("select population from population_totals where area = '13'") == 14000
    assert built.value("select count(*) from seeds.japan_areas") == 48


def test_dbt_run_is_the_whole_refresh(small_checkout):
    checkout = small_checkout
    checkout.write({"idou.yml": "vars: {census_month: 4}"})
    assert dbt(checkout, "run").returncode == 0
    assert checkout.rows("from people") == [(100, 4)]

    checkout.count(-1)
    result = dbt(checkout, "run")
    assert result.returncode != 0
    assert "population.csv, line 2" in result.stdout
    assert "Traceback" not in result.stdout + result.stderr
    assert checkout.people() == 100

    checkout.count(200)
    assert "did not use the full data" in dbt(checkout, "run", "--empty").stdout
    assert "Not published" in dbt(checkout, "run", "--select", "data_provenance").stdout
    assert dbt(checkout, "test").returncode == 0
    assert checkout.people() == 100


def test_a_failed_model_publishes_nothing_until_a_retry_has_passed(small_checkout):
    checkout = small_checkout
    checkout.write({"models/late.sql": "select nothing from {{ ref('people') }}"})
    assert dbt(checkout, "build", "--fail-fast").returncode != 0
    assert dbt(checkout, "build").returncode != 0
    assert not checkout.published.exists()
    checkout.write({"models/late.sql": "select people from {{ ref('people') }}"})
    result = dbt(checkout, "retry")
    assert result.returncode == 0, result.stdout
    assert checkout.rows("from late") == [(100,)]
