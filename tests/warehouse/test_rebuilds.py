"""`idou build` makes only what has changed, and its marts are those of a build from nothing."""

import random
import shutil
import signal
from functools import partial
from itertools import cycle

import duckdb
import pytest

from idou.warehouse.stamps import stamp_of_rows
from tests.support import PROJECT, faults
from tests.support.comparing import differing_tables
from tests.support.faults import at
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
    "models/intermediate/int_checked.sql": """
        select if(born = 13, error('idou: unlucky'), born) as born from {{ ref('int_born') }}
    """,
    "models/weighted.py": (
        "from python_udfs.weight import WEIGHT\n"
        "def model(dbt, session):\n"
        "    rows = dbt.ref('int_checked').cross(dbt.ref('factor'))\n"
        "    return rows.select(f'born * factor * {WEIGHT} as weighted')\n"
    ),
    "seeds/factor.csv": "factor\n1\n",
    "seeds/factor.yml": "seeds: [{name: factor, config: {column_types: {factor: integer}}}]",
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
    workspace.kernels = folder / "kernels"
    shutil.copytree(PROJECT / "python_udfs", workspace.kernels / "python_udfs")
    weigh(workspace, 1)
    workspace.count(FIRST_COUNT)
    workspace.write({"data/births.csv": counts(10, 20), "data/deaths.csv": counts(5)})
    workspace.succeeds()
    return workspace


@pytest.fixture
def town(first, tmp_path):
    return SmallWorkspace(shutil.copytree(first.root, tmp_path / "town"), first.package, first.kernels)


@pytest.fixture
def developed(town, tmp_path):
    """A town whose project and kernels may be edited."""
    town.package = shutil.copytree(town.package, tmp_path / "package")
    town.kernels = shutil.copytree(town.kernels, tmp_path / "kernels")
    return town


def weigh(town, weight):
    # Python tells an edit within one second from its compiled file only by its size.
    shutil.rmtree(town.kernels / "python_udfs/__pycache__", ignore_errors=True)
    write_tree(town.kernels, {"python_udfs/weight.py": f"WEIGHT = {weight}"})


def built_models(workspace):
    log = (workspace.root / ".idou" / "logs" / "dbt.log").read_text("utf-8").split("Running with dbt")[-1]
    names = {
        line.split(" model ")[1].split()[0].split(".")[1]
        for line in log.splitlines()
        if " OK created " in line
    }
    return names - {
        "int_people",
        "people",
        "people_doubled",
        "data_sources",
        "data_coverage",
        "data_issues",
        "data_provenance",
    }


def test_with_nothing_changed_nothing_is_written(town):
    before = town.published.stat().st_mtime_ns
    assert town.succeeds().startswith("Nothing has changed, so nothing was rebuilt.")
    assert town.published.stat().st_mtime_ns == before


def test_a_change_of_input_rebuilds_and_tests_what_reads_it(town):
    town.write({"data/deaths.csv": counts(8)})
    line = town.succeeds().splitlines()[0]
    assert line.startswith("Rebuilt 7 of 13 models and passed 3 tests")
    assert line.endswith("Changed: deaths.csv.")
    assert built_models(town) == {"growth"}
    assert town.rows("from growth") == [(22,)]


def test_the_same_rows_saved_otherwise_rebuild_nothing_that_reads_them(town):
    town.write({"data/births.csv": counts(10, 20).replace(",", ";")})
    assert "Published" in town.succeeds()
    assert built_models(town) == set()


def test_a_macro_rebuilds_the_models_that_call_it(developed):
    write_tree(
        developed.package / "project", {"macros/less.sql": MODELS["macros/less.sql"].replace("-", "+")}
    )
    assert "Changed: the code." in developed.succeeds()
    assert built_models(developed) == {"growth"}
    assert developed.rows("from growth") == [(35,)]


def test_a_new_kernel_is_not_forgotten_after_a_selection(developed):
    weigh(developed, 2)
    assert "Not published" in developed.succeeds("--select", "weighted")
    developed.succeeds()
    assert developed.rows("from weighted") == [(60,)]


def test_a_kernel_saved_during_a_build_vouches_for_nothing(developed):
    developed.write({"data/births.csv": counts(7)})
    assert "code changed during the run" in developed.fails(before=[at("after loading", weigh, developed, 2)])
    weigh(developed, 1)
    developed.succeeds()
    assert developed.rows("from weighted") == [(7,)]


def test_a_macro_saved_while_dbt_starts_and_put_back_leaves_nothing_of_itself(developed):
    project, macro = developed.package / "project", "macros/less.sql"
    developed.write({"data/deaths.csv": counts(8)})
    developed.succeeds(
        before=[at("after loading", write_tree, project, {macro: MODELS[macro].replace("-", "+")})]
    )
    write_tree(project, {macro: MODELS[macro]})
    developed.succeeds()
    assert developed.rows("from growth") == [(22,)]


def test_a_view_is_stale_when_an_ephemeral_model_in_it_changes(developed):
    project = developed.package / "project"
    write_tree(project, {"models/seen.sql": "{{ config(materialized='view') }} from {{ ref('number') }}"})
    for number in (1, 2):
        write_tree(project, {"models/quality/number.sql": f"select {number} as number"})
        developed.succeeds()
        assert developed.rows("from seen") == [(number,)]


def test_an_edit_is_seen_in_a_large_seed_and_in_a_further_folder_of_models(developed):
    project = developed.package / "project"
    configuration = (project / "dbt_project.yml").read_text("utf-8") + "model-paths: [models, mine]\n"
    write_tree(project, {"dbt_project.yml": configuration})
    for word, number in [("old", 1), ("new", 1), ("new", 2)]:
        model = f"select min(word) as word, {number} as n from {{{{ ref('large') }}}}"
        write_tree(project, {"seeds/large.csv": "word\n" + f"{word}\n" * 300_000, "mine/least.sql": model})
        developed.succeeds()
        assert developed.rows("from least") == [(word, number)]


def test_a_clones_model_that_reads_the_environment_is_not_kept(developed, monkeypatch):
    write_tree(developed.package / "project", {"models/mine.sql": "select {{ env_var('MY_YEAR') }} as year"})
    for year in (2030, 2033):
        monkeypatch.setenv("MY_YEAR", str(year))
        developed.succeeds()
        assert developed.rows("from mine") == [(year,)]


def test_idou_build_keeps_what_bare_dbt_built_and_runs_the_tests_that_it_skipped(town):
    town.write({"data/deaths.csv": counts(8)})
    assert "Published" in town.dbt("run").stdout
    assert town.succeeds().startswith("Rebuilt 0 of 13 models and passed 3 tests")
    town.write({"data/deaths.csv": counts(9)})
    assert "Published" in town.dbt("build").stdout
    assert town.succeeds().startswith("Nothing has changed")
    assert town.rows("from growth") == [(21,)]


def test_a_table_that_has_lost_its_stamp_is_rebuilt(town):
    with duckdb.connect(town.root / ".idou/build.duckdb") as connection:
        connection.execute("create or replace table boys as select 0::double as boys; drop table growth")
    town.published.unlink()
    town.succeeds()
    assert built_models(town) == {"boys", "growth"}
    assert town.rows("from growth, boys") == [(25, pytest.approx(31.5))]


def test_a_trial_leaves_no_table_that_passes_for_a_whole_one(town):
    assert town.dbt("run", "--empty", "--select", "stg_births", "int_born").returncode == 0
    assert "Not published" in town.dbt("run", "--select", "boys").stdout
    town.succeeds("--vars", "{census_month: 4}")
    assert town.rows("from growth, boys") == [(25, pytest.approx(31.5))]


def test_a_query_that_reads_the_clock_is_run_again(town):
    town.write({"data/deaths.yml": "query: select area, year, epoch_ms(now()) as count from cells"})
    town.succeeds()
    ((first,),) = town.rows("from growth")
    town.succeeds()
    assert town.rows("from growth")[0][0] < first
    town.write({"data/deaths.yml": "query: from cells"})
    town.succeeds()
    assert town.succeeds().startswith("Nothing has changed")


def test_a_hook_that_changes_a_mart_is_applied_once_and_leaves_no_trace(town):
    hooked = """
        {{ config(post_hook=["update growth set growth = growth + 1", "create table log as select 1"]) }}
        from {{ ref('growth') }}
    """
    town.write({"models/mine.sql": hooked})
    for _ in range(2):
        town.succeeds()
        assert town.rows("from growth") == [(26,)]
    assert "Not published" in town.succeeds("--select", "growth")
    town.succeeds()
    (town.root / "models/mine.sql").unlink()
    assert "Not published" in town.succeeds("--select", "boys")
    town.succeeds()
    assert town.rows("from growth") == [(25,)]


def test_a_hook_on_its_own_table_lets_a_selection_publish(town):
    hooked = "{{ config(post_hook='update {{ this }} set n = n + 1') }} select {{ var('n', 1) }} as n"
    town.write({"models/mine.sql": hooked})
    town.succeeds()
    town.succeeds("--select", "mine", "--vars", "{n: 5}")
    assert town.rows("from mine") == [(6,)]


def test_an_own_model_may_stand_among_the_raw_tables(town):
    town.write({"models/budget.sql": "{{ config(schema='raw') }} select 1 as yen"})
    town.write({"models/spent.sql": "from {{ ref('budget') }}"})
    town.succeeds()
    assert town.rows("from spent") == [(1,)]


def test_the_records_of_an_earlier_release_are_removed(town):
    town.write({".idou/build.json": "{}", ".idou/ledger.json": "{}"})
    town.succeeds()
    assert list(town.root.glob(".idou/*.json")) == []


def test_a_setting_rebuilds_the_models_that_read_it(town):
    assert "Changed: sex_ratio_at_birth." in town.succeeds("--vars", "{sex_ratio_at_birth: 1.1}")
    assert built_models(town) == {"boys"}
    assert town.rows("from boys") == [(pytest.approx(33),)]
    town.succeeds()
    assert town.rows("from boys") == [(pytest.approx(31.5),)]


def test_full_builds_everything(town):
    assert town.succeeds("--full").startswith("Built 13 models and passed 3 tests")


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


def test_what_was_made_from_an_own_models_earlier_rows_is_not_published_with_its_new_ones(town):
    town.write({"models/budget.sql": "from 'budget.csv'", "budget.csv": "yen\n1\n"})
    town.write({"models/spent.sql": "from {{ ref('budget') }}"})
    town.succeeds()
    town.write({"budget.csv": "yen\n2\n"})
    assert "Not published: spent would be" in town.succeeds("--select", "budget")
    town.succeeds("--select", "spent")
    assert town.rows("from budget, spent") == [(2, 2)]


def test_an_edited_or_lost_published_file_is_made_anew(town):
    with duckdb.connect(town.published) as connection:
        connection.execute("update boys set boys = 0")
    town.succeeds()
    assert town.rows("from boys") == [(pytest.approx(31.5),)]
    town.published.unlink()
    assert town.succeeds().startswith("Rebuilt 0 of 13 models")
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


def _change_code(name, old, new, town, dice):
    changed = MODELS[name].replace(old, new.replace("NUMBER", str(dice.randrange(2, 99))))
    write_tree(town.package / "project", {name: changed})


def _change_kernel(town, dice):
    weigh(town, dice.randrange(2, 99))


def _build_other_data(build, town):
    """Whatever this run leaves was made from a file that is then put back."""
    kept = (town.root / "data/births.csv").read_text()
    town.write({"data/births.csv": counts(777)})
    build(town)
    town.write({"data/births.csv": kept})


def _killed(point, town):
    assert town.build(before=[at(point, faults.signal_self, signal.SIGKILL)]).returncode == -signal.SIGKILL


def _retried(bad_count, town):
    """A line is at fault, for the reader or for a model. It is mended, and the retry publishes."""
    kept = (town.root / "data/births.csv").read_text()
    town.write({"data/births.csv": counts(bad_count)})
    assert town.dbt("run").returncode != 0
    town.write({"data/births.csv": kept})
    assert "Published" in town.dbt("retry").stdout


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
    partial(_change_code, "macros/less.sql", " - ", " - NUMBER * "),
    partial(_change_code, "models/intermediate/int_born.sql", "sum(count)", "sum(count) + 14 + NUMBER"),
    partial(_change_code, "models/staging/stg_births.sql", "from", "select count + NUMBER as count from"),
    partial(_change_code, "seeds/factor.csv", "1", "NUMBER"),
    _change_kernel,
    partial(_add_or_remove, {"data/deaths_b.csv": "area,year,count\nB,2020,NUMBER\n"}),
    partial(_add_or_remove, OWN_MODEL),
]
MISHAPS = [
    *(partial(_killed, point) for point in ("after a model", "after copying a mart", "after the rename")),
    _refused,
    lambda town: town.dbt("run"),
    lambda town: town.succeeds("--select", "+boys"),
]
# What may come between an edit and the plain build. Some of these publish, and some must not.
PARTIAL_RUNS = [
    lambda town: None,
    lambda town: town.build("--select", "weighted"),
    lambda town: town.build("--select", "int_born+"),
    lambda town: town.dbt("run", "--select", "growth", "boys", "people+"),
    lambda town: town.dbt("build", "--exclude", "stg_births"),
    lambda town: town.dbt("run", "--select", "source:raw.births+"),
    lambda town: town.dbt("run"),
    partial(_retried, -1),
    lambda town: (town.dbt("run", "--vars", "{census_month: 0}"), town.dbt("retry", "--vars", "{}")),
]


def test_after_each_of_a_sequence_of_edits_the_marts_are_those_of_a_build_from_nothing(developed, tmp_path):
    town = developed
    town.write(
        {"data/more.csv": "area,count\nA,3\n", "data/more.csv.yml": "table: deaths\nconstants: {year: 1980}"}
    )
    town.succeeds()
    dice = random.Random(22)
    edits = dice.sample(EDITS, len(EDITS))
    # What was added is removed again.
    edits += EDITS[-2:]
    runs = cycle(dice.sample(PARTIAL_RUNS, len(PARTIAL_RUNS)))
    mishaps = dict(zip(dice.sample(range(len(edits)), len(MISHAPS)), MISHAPS, strict=True))
    for number, (edit, run) in enumerate(zip(edits, runs, strict=False)):
        edit(town, dice)
        fresh = town.from_nothing(tmp_path / str(number))
        if number in mishaps:
            _build_other_data(mishaps[number], town)
        before = town.published.stat().st_mtime_ns
        run(town)
        # Bare dbt does not see a workspace's own models.
        if town.published.stat().st_mtime_ns != before and not (town.root / "models/own.sql").exists():
            assert differing_tables(town.published, fresh.published) == [], (number, edit)
        town.succeeds()
        assert differing_tables(town.published, fresh.published) == [], (number, edit)


def test_a_retry_first_rebuilds_the_models_that_passed_on_the_line_at_fault(town):
    _retried(13, town)
    assert town.rows("from growth, weighted") == [(25, 30)]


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
def test_tables_that_are_nearly_the_same_have_different_stamps(one, other):
    with duckdb.connect() as connection:
        assert stamp_of_rows(connection, f"(values {one})") != stamp_of_rows(connection, f"(values {other})")
