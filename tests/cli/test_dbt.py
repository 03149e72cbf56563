"""Bare dbt in a checkout, with no flag, variable or link."""

import json
import re
import shutil
from pathlib import Path

import duckdb
import pytest

from idou.sql_text import literal
from tests.support import PROJECT, Built
from tests.support.small_project import SmallWorkspace, write_project

pytestmark = pytest.mark.slow


dbt = SmallWorkspace.dbt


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


def test_every_model_is_tagged_with_a_subject_that_the_overview_lists(checkout):
    listed = set(
        re.findall(
            r"^\| `(\w+)` \|",
            (PROJECT / "models/_overview.md").read_text("utf-8").split("## Subjects")[1],
            re.M,
        )
    )
    nodes = json.loads((checkout.root / "target/manifest.json").read_text("utf-8"))["nodes"].values()
    tags = {node["name"]: node["tags"] for node in nodes if node["resource_type"] == "model"}
    assert [name for name in tags if not tags[name]] == []
    assert {tag for each in tags.values() for tag in each} == listed


def test_a_var_that_only_my_model_reads_leaves_the_others_current(small_checkout):
    checkout = small_checkout
    mine = (
        "{{ config(tags='mine') }} select people, {{ var('my_year', 2030) }} as year from {{ ref('people') }}"
    )
    checkout.write({"models/mine.sql": mine})
    assert dbt(checkout, "run").returncode == 0
    assert dbt(checkout, "run", "-s", "tag:mine", "--vars", "{my_year: 2033}").returncode == 0
    assert checkout.rows("from mine") == [(100, 2033)]
    assert checkout.rows("select value from data_provenance where name = 'my_year'") == [("2033",)]


@pytest.mark.parametrize(
    ("name", "bad", "reported", "mended"),
    [
        (
            "data/births.csv",
            "area,year,count\nA,2020,it's",
            "births.csv, line 2",
            "area,year,count\nA,2020,1",
        ),
        ("idou.yml", "vars:\n\tcensus_month: 4", "idou.yml, line 2", "vars: {census_month: 4}"),
        ("idou.yml", "vars: {census_month: 40}", "census_month is 40", "vars: {census_month: 4}"),
    ],
)
def test_a_retry_publishes_once_the_reported_line_is_mended(small_checkout, name, bad, reported, mended):
    checkout = small_checkout
    exposure = {
        "name": "plan",
        "type": "analysis",
        "owner": {"name": "town"},
        "depends_on": ["ref('people')"],
    }
    checkout.write({"models/exposures.yml": json.dumps({"exposures": [exposure]})})
    assert dbt(checkout, "run").returncode == 0
    checkout.count(200)
    checkout.write({name: bad})
    for command in ("build", "retry"):
        result = dbt(checkout, command)
        assert result.returncode != 0
        assert reported in result.stdout
        assert "Traceback" not in result.stdout + result.stderr
    checkout.write({name: mended})
    assert dbt(checkout, "retry").returncode == 0
    assert checkout.rows("from people") == [(200, 4 if name == "idou.yml" else 10)]


def test_a_seed_is_read_alike_by_every_command_and_anew_after_an_edit(small_checkout):
    checkout = small_checkout
    checkout.write({"models/most.sql": "select max(columns(*)) from {{ ref('weights') }}"})
    checkout.write({"seeds/weights.csv": "area,weight\n01,9\n02,10\n"})
    assert dbt(checkout, "run").returncode == 0
    assert checkout.rows("from most") == [("02", 10)]
    checkout.write({"seeds/weights.csv": "area,weight,year\n01,9,2020\n02,10.5,\n"})
    assert dbt(checkout, "seed").returncode == 0
    assert dbt(checkout, "build").returncode == 0
    assert checkout.rows("from most") == [("02", 10.5, 2020)]


def test_from_another_folder_dbt_builds_the_projects_own_workspace(small_checkout, tmp_path):
    elsewhere = SmallWorkspace(tmp_path / "scheduler")
    elsewhere.count(7)
    small_checkout.write({"idou.yml": "vars: {census_month: 4}"})
    project = Path("..", small_checkout.root.name)
    result = dbt(elsewhere, "run", "--project-dir", project, "--profiles-dir", project)
    assert result.returncode == 0, result.stdout
    assert small_checkout.rows("from people") == [(100, 4)]
    assert [path.name for path in elsewhere.root.iterdir()] == ["data"]


@pytest.mark.parametrize("alias", ["idou", "demography"])
def test_another_project_reads_the_attached_file_and_its_macros(demo, tmp_path, alias):
    attached = {"path": str(demo.root / "idou.duckdb"), "alias": alias, "read_only": True}
    output = {"type": "duckdb", "path": "plan.duckdb", "attach": [attached]}
    source = {"name": "idou", "database": alias, "schema": "main", "tables": [{"name": "areas"}]}
    groups = "with halves as (select area, area < 'ZZ2' as area_group from MARTS where level = 'district')"
    queries = {
        "code": "select IDOU.find_area(area_name) as area from MARTS where area = 'ZZ11'",
        "profile": "from IDOU.area_profile('ZZ11')",
        "partners": "from IDOU.top_partners('ZZ11', n := 3)",
        "findings": "from IDOU.area_issues('ZZ11')",
        "moves": f"{groups} from IDOU.grouped_migration('halves')",
        "indicators": f"{groups} from IDOU.grouped_indicators('halves')",
    }
    other = SmallWorkspace(tmp_path)
    other.write(
        {
            "dbt_project.yml": "{name: plan, profile: plan, flags: {send_anonymous_usage_stats: false}}",
            "profiles.yml": json.dumps({"plan": {"target": "local", "outputs": {"local": output}}}),
            "models/sources.yml": json.dumps({"sources": [source]}),
            # The macros must not take this for theirs.
            "models/areas.sql": "select 'ZZ11' as area",
        }
        | {
            f"models/{name}.sql": "-- {{ ref('areas') }}\n"
            + query.replace("IDOU", alias).replace("MARTS", "{{ source('idou', 'areas') }}")
            for name, query in queries.items()
        }
    )
    result = dbt(other, "run")
    assert result.returncode == 0, result.stdout
    with duckdb.connect(tmp_path / "plan.duckdb", read_only=True) as plan:
        plan.execute(f"attach {literal(attached['path'])} as {alias} (read_only)")
        found = {
            name: plan.sql(f"select left(columns(*)::varchar, 8) from {name} order by all").fetchall()
            for name in queries
        }
    for name, query in queries.items():
        direct = query.replace("IDOU.", "").replace("MARTS", "areas")
        assert (
            found[name]
            == SmallWorkspace(demo.root).rows(
                f"select left(columns(*)::varchar, 8) from ({direct}) order by all"
            )
            != []
        )
