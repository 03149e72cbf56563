"""What is published, and when nothing is."""

import hashlib
import shutil
import stat

import idou
from tests.support.small_project import FIRST_COUNT, contents


def test_the_file_holds_the_marts_as_tables_with_the_macros_and_nothing_private(small):
    tables = small.rows("select table_schema, table_name, table_type from information_schema.tables")
    names = ["data_coverage", "data_issues", "data_provenance", "data_sources", "people", "people_doubled"]
    assert sorted(tables) == [("main", name, "BASE TABLE") for name in names]
    assert small.rows("select twice(4)") == [(8,)]


def test_provenance_names_the_version_the_inputs_and_every_setting(small):
    rows = {
        name: rest for name, *rest in small.rows("select name, kind, value, is_default from data_provenance")
    }
    sha256 = hashlib.sha256((small.root / "data" / "population.csv").read_bytes()).hexdigest()
    assert rows["idou"] == ["version", idou.__version__, None]
    assert rows["population.csv"] == ["input", sha256, None]
    assert rows["census_month"] == ["setting", "10", True]
    assert rows["sex_ratio_at_birth"] == ["setting", "1.05", True]


def test_bad_input_is_reported_all_at_once_and_the_old_file_stays(small):
    small.write({"data/population.csv": "area,year,count\nA,2020,-5\nB,2020,many\n"})
    message = small.fails()
    assert message.startswith("2 problems")
    assert "population.csv, line 2" in message
    assert "population.csv, line 3" in message
    assert message.count("Nothing was published") == 1


def test_a_failed_test_stops_this_run_and_a_later_selection_from_publishing(small):
    small.count(5000)
    assert "people_are_few" in small.fails()
    assert "Not published" in small.succeeds("--select", "people_doubled data_provenance")
    assert small.people() == FIRST_COUNT


def test_a_selection_after_a_change_of_input_publishes_nothing(small):
    small.count(7)
    assert "Not published" in small.succeeds("--select", "+people")
    assert small.people() == FIRST_COUNT
    assert "Published" in small.succeeds("--select", "people_doubled", "--select", "data_*")
    assert small.people() == 7


def test_a_selection_of_nothing_is_an_error(small):
    assert "'peopel' does not match" in small.fails("--select", "peopel")


def test_a_missing_data_folder_does_not_publish_an_empty_warehouse(small):
    shutil.rmtree(small.root / "data")
    assert "has no data folder" in small.fails()


def test_a_build_keeps_the_files_permissions_and_ignores_variables_meant_for_other_projects(
    small, monkeypatch
):
    monkeypatch.setenv("DBT_TARGET", "production")
    small.published.chmod(0o640)
    package = contents(small.package)
    assert "Published" in small.succeeds()
    assert stat.S_IMODE(small.published.stat().st_mode) == 0o640
    assert contents(small.package) == package
