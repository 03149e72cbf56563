"""A model that would be empty is made without dbt, and the warehouse is the same as if dbt had run it."""

import json
import shutil
from dataclasses import replace

import duckdb
import pytest
import yaml

from idou.warehouse import machine_cache
from idou.warehouse.blanks import INPUTS, lacking_inputs
from tests.support import PROJECT, write_files
from tests.support.comparing import differing_tables
from tests.support.small_project import FIRST_COUNT, SmallWorkspace, write_tree

DECLARED = {
    model["name"]: needs
    for path in (PROJECT / "models").rglob("*.yml")
    for model in yaml.safe_load(path.read_text("utf-8")).get("models", [])
    if (needs := model.get("config", {}).get("meta", {}).get("empty_without"))
}
MODELS = {
    "models/sources.yml": "sources: [{name: raw, tables: [{name: births}]}]",
    "models/staging/stg_births.sql": "from {{ source('raw', 'births') }}",
    "models/born.sql": "select year, sum(count) as born from {{ ref('stg_births') }} group by year",
    "models/born.yml": "models: [{name: born, columns: [{name: born, description: All.}]}]",
    "models/years.sql": "select count(*) as years from {{ ref('born') }}",
    "models/wide.sql": "pivot (from {{ ref('born') }} union all select 2000, 0) on year using sum(born)",
    "models/after_wide.sql": "select wide.* from {{ ref('wide') }} as wide, {{ ref('born') }}",
    "tests/few_are_born.sql": "from {{ ref('born') }} where born > 1000",
}
BIRTHS = {"data/births.csv": "area,year,count\nA,2019,7\n"}


def run_by_dbt(root):
    results = json.loads((root / ".idou/target/run_results.json").read_text())["results"]
    return {each["unique_id"].split(".")[2] for each in results}


@pytest.fixture(scope="module")
def teacher(first_small_build, tmp_path_factory):
    """A workspace with births, in which dbt has run every model."""
    folder = tmp_path_factory.mktemp("blanks")
    package = shutil.copytree(first_small_build.package, folder / "package")
    write_tree(package / "project", MODELS)
    workspace = SmallWorkspace(folder / "teacher", package)
    workspace.count(FIRST_COUNT)
    workspace.write(BIRTHS)
    workspace.succeeds()
    return workspace


@pytest.fixture
def town(teacher, tmp_path):
    workspace = replace(teacher, root=tmp_path / "town")
    workspace.count(FIRST_COUNT)
    return workspace


def test_an_empty_mart_is_published_with_its_columns_and_comments_and_fills_when_its_input_comes(town):
    assert town.succeeds().startswith("Built 12 models and passed 3 tests")
    assert not run_by_dbt(town.root) & {"stg_births", "born", "few_are_born"}
    columns = "select column_name, data_type, comment from duckdb_columns() where table_name = 'born'"
    assert town.rows(columns) == [("year", "INTEGER", None), ("born", "DOUBLE", "All.")]
    assert (town.rows("from born"), town.rows("from years")) == ([], [(0,)])
    assert [name for name, *_ in town.rows("describe after_wide")] == ["2000"]
    assert town.succeeds().startswith("Nothing has changed")
    assert town.dbt("test").returncode == 0

    town.write(BIRTHS)
    town.succeeds()
    assert (town.rows("from born"), town.rows("from years")) == ([(2019, 7)], [(1,)])
    (town.root / "data/births.csv").unlink()
    town.succeeds()
    assert (town.rows("from born"), town.rows("from years")) == ([], [(0,)])


@pytest.fixture
def developed(town, tmp_path):
    return replace(town, package=shutil.copytree(town.package, tmp_path / "package"))


def test_a_model_is_not_taken_for_another_with_the_same_sql_or_the_same_sources_name(developed):
    project = developed.package / "project"
    write_tree(project, {"models/copy.sql": MODELS["models/born.sql"]})
    developed.succeeds()
    assert developed.rows("from copy") == []
    repointed = MODELS["models/sources.yml"].replace("births", "births, identifier: population")
    write_tree(project, {"models/sources.yml": repointed})
    shutil.rmtree(developed.root / ".idou")
    developed.succeeds()
    assert developed.rows("from born") == [(2020, FIRST_COUNT)]


def test_models_added_after_a_pivot_or_the_provenance_are_run(teacher, developed, tmp_path):
    added = {
        "models/later.sql": MODELS["models/after_wide.sql"],
        "models/sourced.sql": "from {{ ref('born') }}, {{ ref('data_provenance') }}",
    }
    write_tree(developed.package / "project", added)
    replace(developed, root=shutil.copytree(teacher.root, tmp_path / "with births")).succeeds()
    assert "Published" in developed.succeeds()
    assert [name for name, *_ in developed.rows("describe later")] == ["2000"]


def test_an_edited_model_and_those_after_it_are_run(developed):
    town = developed
    always = "select 1999 as year, 3 as count union all by name " + MODELS["models/staging/stg_births.sql"]
    write_tree(town.package / "project", {"models/staging/stg_births.sql": always})
    town.succeeds()
    assert town.rows("from born") == [(1999, 3)]


def test_a_hook_may_fill_a_table_that_would_be_empty(town):
    hook = "{{ config(post_hook='insert into born values (1999, 3)') }} from {{ ref('born') }}"
    town.write({"models/mine.sql": hook})
    town.succeeds()
    assert {"born", "few_are_born"} <= run_by_dbt(town.root)
    assert town.rows("from born") == [(1999, 3)]


def test_a_build_does_without_a_cache_that_is_damaged_or_cannot_be_written(town, tmp_path, monkeypatch):
    monkeypatch.setenv("IDOU_CACHE", str(tmp_path / "cache"))
    town.succeeds()
    files = list(tmp_path.glob("cache*/*"))
    assert len(files) == 2
    for file in files:
        file.write_bytes(b"\xff cut short")
    shutil.rmtree(town.root / ".idou")
    town.succeeds()
    assert "born" in run_by_dbt(town.root)
    assert all(file.stat().st_size > 100 for file in files)

    monkeypatch.setenv("IDOU_CACHE", str(files[0] / "under a file"))
    shutil.rmtree(town.root / ".idou")
    town.succeeds()
    assert town.people() == FIRST_COUNT


def test_the_cache_keeps_only_its_latest_files_and_touches_no_others(tmp_path, monkeypatch):
    monkeypatch.setenv("IDOU_CACHE", str(tmp_path))
    (tmp_path / "notes.txt").write_text("mine")
    for number in range(20):
        machine_cache.remember(str(number), b"%d" % number)
    assert len(list(tmp_path.iterdir())) == machine_cache.FILES_KEPT + 1
    assert (tmp_path / "notes.txt").exists()


def one_census(years=(2020,), ages=True):
    groups = [*(f"{age}-{age + 4}" for age in range(0, 85, 5)), "85+"] if ages else ["total"]
    return [
        {"area": area, "year": year, "sex": sex, "age": age, "count": 900 + year % 100}
        for area in "AB"
        for year in years
        for sex in ("male", "female")
        for age in groups
    ]


def events(count):
    return [{"area": area, "year": year, "count": count} for area in "AB" for year in range(2015, 2023)]


def inputs_without(lacking):
    files = {
        "population.csv": one_census(
            years=[2020] if "a second year of population" in lacking else [2015, 2020],
            ages="population by age" not in lacking,
        ),
        "births.csv": events(20),
        "deaths.csv": events(30),
        "flows.csv": "origin,destination,year,count\nA,B,2020,5\nB,A,2020,7",
    }
    return {name: rows for name, rows in files.items() if f"raw.{name[:-4]}" not in lacking}


@pytest.mark.parametrize("model", sorted(DECLARED))
def test_a_model_is_empty_without_what_it_declares(compiled, model):
    needs = DECLARED[model]
    built = compiled(inputs_without(needs), {name: [] for name in needs if name not in INPUTS})
    assert set(needs) & set(INPUTS) <= lacking_inputs(built.session)
    assert built.rows(f"from intermediate.{model}") == []


def test_the_real_project_gives_the_same_tables_either_way(demo, run_build, tmp_path):
    """The demo has every input, so its build has shown every model's columns."""
    definitions = []
    for name, options in {"quick": [], "full": ["--full"]}.items():
        root = write_files(tmp_path / name, {"population.csv": one_census(ages=False)})
        assert run_build(root, options=options).returncode == 0
        with duckdb.connect(root / ".idou/build.duckdb", read_only=True) as connection:
            columns = "select table_name, column_name, data_type, is_nullable from duckdb_columns()"
            sizes = "select table_name, estimated_size, comment from duckdb_tables()"
            definitions.append(
                [connection.sql(f"{each} order by all").fetchall() for each in (columns, sizes)]
            )
    assert definitions[0] == definitions[1]
    assert differing_tables(tmp_path / "quick/idou.duckdb", tmp_path / "full/idou.duckdb") == []
    assert 3 * len(run_by_dbt(tmp_path / "quick")) < len(run_by_dbt(tmp_path / "full"))
