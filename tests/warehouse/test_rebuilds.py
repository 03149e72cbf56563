"""`idou build` makes only what has changed, and its marts are those of a build from nothing."""

import random
import shutil
import signal
from functools import partial

import duckdb
import pytest

from python_udfs.contents import contents, rough_contents_by
from tests.support import faults
from tests.support.comparing import differing_tables
from tests.support.faults import at
from tests.support.forked import Forked
from tests.support.small_project import FIRST_COUNT, SmallWorkspace, write_tree

# The small project's own models name no source, and so depend on every input.
MODELS = {
    "models/sources.yml": "sources: [{name: raw, tables: [{name: births}, {name: deaths}]}]",
    "models/staging/stg_births.sql": "from {{ source('raw', 'births') }}",
    "models/intermediate/int_born.sql": "select sum(count) as born from {{ ref('stg_births') }}",
    "models/quality/dead.sql": "select sum(count) as dead from {{ source('raw', 'deaths') }}",
    "models/growth.sql": """
        select {{ less('born', 'dead') }} as growth from {{ ref('int_born') }}, {{ ref('dead') }}
    """,
    "models/boys.sql": """
        select born * {{ setting('sex_ratio_at_birth') }}::double as boys from {{ ref('int_born') }}
    """,
    "macros/less.sql": "{% macro less(a, b) %}{{ a }} - {{ b }}{% endmacro %}",
    "tests/growth_is_small.sql": "from {{ ref('growth') }} where growth > 1000",
}


def counts(*numbers):
    return "area,year,count\n" + "".join(f"A,{2010 + year},{each}\n" for year, each in enumerate(numbers))


@pytest.fixture(scope="module")
def first(first_small_build, tmp_path_factory):
    folder = tmp_path_factory.mktemp("rebuilds")
    workspace = SmallWorkspace(
        folder / "workspace", shutil.copytree(first_small_build.package, folder / "package")
    )
    write_tree(workspace.package / "project", MODELS)
    workspace.count(FIRST_COUNT)
    workspace.write({"data/births.csv": counts(10, 20), "data/deaths.csv": counts(5)})
    workspace.succeeds()
    return workspace


@pytest.fixture
def town(first, tmp_path):
    return SmallWorkspace(shutil.copytree(first.root, tmp_path / "town"), first.package)


def built_models(workspace):
    log = (workspace.root / ".idou" / "logs" / "dbt.log").read_text("utf-8").split("Running with dbt")[-1]
    names = {
        line.split(" model ")[1].split()[0].split(".")[1]
        for line in log.splitlines()
        if " OK created " in line
    }
    return names - {"int_people", "data_sources", "data_coverage", "data_issues", "data_provenance"}


def test_with_nothing_changed_nothing_is_written(town):
    before = town.published.stat().st_mtime_ns
    assert town.succeeds().startswith("Nothing has changed, so nothing was rebuilt.")
    assert town.published.stat().st_mtime_ns == before


def test_a_change_of_input_rebuilds_and_tests_what_reads_it(town):
    town.write({"data/deaths.csv": counts(8)})
    line = town.succeeds().splitlines()[0]
    assert line.startswith("Rebuilt 6 of 11 models and passed 2 tests")
    assert line.endswith("Changed: deaths.csv.")
    assert built_models(town) == {"growth"}
    assert town.rows("from growth") == [(22,)]


def test_a_change_goes_only_as_far_as_it_has_an_effect(town):
    town.write({"data/births.csv": counts(20, 10)})
    town.succeeds()
    assert built_models(town) == {"stg_births", "int_born"}


def test_a_setting_rebuilds_the_models_that_read_it(town):
    assert "Changed: sex_ratio_at_birth." in town.succeeds("--vars", "{sex_ratio_at_birth: 1.1}")
    assert built_models(town) == {"boys"}
    assert town.rows("from boys") == [(pytest.approx(33),)]
    town.succeeds()
    assert town.rows("from boys") == [(pytest.approx(31.5),)]


def test_full_builds_everything(town):
    assert town.succeeds("--full").startswith("Built 11 models and passed 3 tests")


def test_a_failed_test_fails_again_and_its_repair_keeps_the_other_tables(town):
    town.write({"data/births.csv": counts(5000)})
    assert "growth_is_small" in town.fails()
    assert "growth_is_small" in town.fails()
    town.write({"data/deaths.csv": counts(4990)})
    town.succeeds()
    assert built_models(town) == {"growth"}
    assert town.rows("from growth, boys") == [(10, pytest.approx(5250))]


def test_an_own_model_may_read_a_file_that_idou_does_not_know(town):
    town.write({"models/budget.sql": "from 'budget.csv'", "budget.csv": "yen\n1\n"})
    town.succeeds()
    town.write({"budget.csv": "yen\n2\n"})
    assert "Your own models and tests run every time." in town.succeeds()
    assert town.rows("from budget") == [(2,)]


def test_an_edited_or_lost_published_file_is_made_anew(town):
    with duckdb.connect(town.published) as connection:
        connection.execute("update boys set boys = 0")
    town.succeeds()
    assert town.rows("from boys") == [(pytest.approx(31.5),)]
    town.published.unlink()
    assert town.succeeds().startswith("Rebuilt 0 of 11 models")
    assert town.people() == FIRST_COUNT


def _change_file(town, dice):
    name = dice.choice(["births.csv", "deaths.csv"])
    town.write({f"data/{name}": counts(*(dice.randrange(50) for _ in range(2)))})


def _add_or_remove(files, town, dice):
    for name, text in files.items():
        if (town.root / name).exists():
            (town.root / name).unlink()
        else:
            town.write({name: text.replace("NUMBER", str(dice.randrange(50)))})


def _change_side_file(town, dice):
    table = "births" if "deaths" in (town.root / "data/more.csv.yml").read_text() else "deaths"
    town.write({"data/more.csv.yml": f"table: {table}\nconstants: {{year: {dice.randrange(1990, 2000)}}}"})


def _change_setting(town, dice):
    name, value = dice.choice(
        [("census_month", dice.randrange(1, 10)), ("sex_ratio_at_birth", 1 + dice.random() / 9)]
    )
    town.write({"idou.yml": f"vars: {{{name}: {value}}}"})


def _change_macro(town, dice):
    macro = MODELS["macros/less.sql"].replace(" - ", f" - {dice.randrange(2, 99)} * ")
    write_tree(town.package / "project", {"macros/less.sql": macro})


def _build_other_data(build, town, _):
    """Whatever this run leaves was made from a file that is then put back."""
    kept = (town.root / "data/births.csv").read_text()
    town.write({"data/births.csv": counts(777)})
    build(town)
    town.write({"data/births.csv": kept})


def _killed(point, town):
    assert town.build(before=[at(point, faults.signal_self, signal.SIGKILL)]).returncode == -signal.SIGKILL


def _bare_dbt(town):
    """Like a build by the first release, this replaces the build file and knows nothing of the ledger."""
    project = town.package / "project"
    folders = ["--project-dir", project, "--profiles-dir", project, "--target-path", town.root / ".idou/dbt"]
    assert (
        Forked("dbt", "run", *folders, "--log-path", town.root / ".idou/dbt", cwd=town.root).wait().returncode
        == 0
    )


def _refused(town):
    town.write({"data/births_bad.csv": counts(-1)})
    town.fails()
    (town.root / "data/births_bad.csv").unlink()


OWN_MODEL = {
    "models/own.sql": """
        {{ config(materialized='incremental') }} select growth + NUMBER as own from {{ ref('growth') }}
    """
}
EDITS = [
    _change_file,
    _change_side_file,
    _change_setting,
    _change_macro,
    partial(_add_or_remove, {"data/deaths_b.csv": "area,year,count\nB,2020,NUMBER\n"}),
    partial(_add_or_remove, OWN_MODEL),
]
MISHAPS = [
    *(partial(_killed, point) for point in ("after a model", "after copying a mart", "after the rename")),
    _bare_dbt,
    _refused,
    lambda town: town.succeeds("--select", "+boys"),
]


def test_after_each_of_a_sequence_of_edits_the_marts_are_those_of_a_build_from_nothing(town, tmp_path):
    town.package = shutil.copytree(town.package, tmp_path / "package")
    town.write(
        {"data/more.csv": "area,count\nA,3\n", "data/more.csv.yml": "table: deaths\nconstants: {year: 1980}"}
    )
    dice = random.Random(18)
    steps = 2 * EDITS + [partial(_build_other_data, mishap) for mishap in MISHAPS]
    dice.shuffle(steps)
    for number, step in enumerate(steps):
        step(town, dice)
        town.succeeds()
        # A mishap leaves the workspace's own files as they were.
        if number == 0 or step in EDITS:
            fresh = town.from_nothing(tmp_path / str(number))
        assert differing_tables(town.published, fresh.published) == [], step


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("(-1::hugeint)", "(0::hugeint)"),
        ("(1, 'a'), (2, 'b')", "(1, 'b'), (2, 'a')"),
        ("(1), (1), (2)", "(2), (3), (3)"),
        ("([]::double[])", "(null::double[])"),
        ("([1e0], [2e0, 3e0])", "([1e0, 2e0], [3e0])"),
        ("(['a, b'])", "(['a', 'b'])"),
        ("(0.3e0)", "(0.1e0 + 0.2e0)"),
        ("('')", "(null::varchar)"),
    ],
)
def test_tables_that_are_nearly_the_same_have_different_contents(one, other):
    with duckdb.connect() as connection:
        assert contents(connection.sql(f"values {one}")) != contents(connection.sql(f"values {other}"))


@pytest.mark.parametrize(
    ("first_two", "is_same"),
    [
        ("0.1e0 + 0.2e0, 0.5", True),
        ("0.3 + 1e-9, 0.5", False),
        ("0.5, 0.3", False),
        ("0.4, 0.4", False),
        ("null, 0.5", False),
        ("'nan'::double, 0.5", False),
    ],
)
def test_rough_contents_overlook_only_the_last_bits(first_two, is_same):
    rates = "select 1 as run, age, ([{}]::double[])[age] as rate from range(1, 3) as ages (age)"
    others = " union all select 1, age, if(age = 9, 'inf', 1 / age) from range(3, 100000) as ages (age)"
    with duckdb.connect() as connection:
        one, other = (
            rough_contents_by(connection.sql(rates.format(values) + others), "run")
            for values in ("0.3, 0.5", first_two)
        )
    assert (one == other) == is_same
