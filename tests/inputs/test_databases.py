"""A DuckDB file in data/."""

import duckdb
import pytest

from idou.inputs.files import find_files
from idou.inputs.loader import load_inputs

BIRTHS = "create table births (area, year, count) as values ('A', 2020, 1.125::double), ('B', 2020, null)"


@pytest.fixture
def database(tmp_path):
    (tmp_path / "data").mkdir()

    def made(*statements):
        with duckdb.connect(tmp_path / "data" / "town.duckdb") as connection:
            connection.execute(";".join(["select 1", *statements]))
        return {}

    return made


def test_tables_and_views_of_any_schema_are_read_as_sheets(database, load):
    files = database(
        BIRTHS,
        "create view deaths_2021 as select area, 2021e0 as year, 2 * count as count from town.births",
        "create schema kept",
        "create table kept.register as select 'A' as 地域, 2020 as 年, 50::decimal(9, 1) as 人口",
        "create table memo as select ['a list'] as words, uuid() as id",
    )
    connection = load(files)
    query = "select area, year, count, source_file, source_line from raw.{} order by area"
    assert connection.sql(query.format("births")).fetchall() == [
        ("A", 2020, 1.125, "town.duckdb [sheet births]", 1),
        ("B", 2020, None, "town.duckdb [sheet births]", 2),
    ]
    assert connection.sql(query.format("deaths")).fetchall()[0][:3] == ("A", 2021, 2.25)
    assert connection.sql(query.format("population")).fetchall() == [
        ("A", 2020, 50, "town.duckdb [sheet kept.register]", 1)
    ]
    ((warning,),) = connection.sql("select message from raw.notes where issue = 'sheet_ignored'").fetchall()
    assert "town.duckdb [sheet memo] fits no input table" in warning


def test_a_bad_row_is_named(database, refusal):
    files = database(
        BIRTHS, "update births set count = -1 where area = 'B'", "create view deaths as from births limit 1"
    )
    assert "data/town.duckdb [sheet births], line 2: count '-1' is negative" in refusal(files)


def test_a_view_of_another_file_is_refused_and_the_remedy_works(database, refusal, rows, tmp_path):
    (tmp_path / "deaths.csv").write_text("area,year,count\nA,2020,1\n")
    files = database(BIRTHS, f"create view deaths as from '{tmp_path / 'deaths.csv'}'")
    assert "choose the others with `sheets: [NAME, ...]` in data/town.duckdb.yml" in refusal(files)
    assert rows({"town.duckdb.yml": "sheets: [births]"}, "select count(*) from raw.births") == [(2,)]
    assert "has no sheet 'birth'. Name some of: 'births', 'deaths'" in refusal(
        {"town.duckdb.yml": "sheets: birth"}
    )


def test_rows_that_are_still_in_the_log_are_read_and_change_the_hash(database, rows, tmp_path):
    database(BIRTHS)
    (before,) = find_files(tmp_path / "data")
    with duckdb.connect(tmp_path / "data" / "town.duckdb") as writer:
        writer.execute("insert into births values ('C', 2020, 3)")
        assert (tmp_path / "data" / "town.duckdb.wal").exists()
        assert rows({}, "select area from raw.births") == [("A",), ("B",), ("C",)]
        (after,) = find_files(tmp_path / "data")
    assert after.sha256 != before.sha256


def test_a_view_is_read_anew_each_time_and_a_table_is_not(database, tmp_path):
    def is_repeatable():
        return load_inputs(duckdb.connect(), find_files(tmp_path / "data"), tmp_path / "cache")

    database(BIRTHS)
    assert is_repeatable()
    database("create view deaths as select 'A' as area, year(current_date) as year, 1 as count")
    assert not is_repeatable()
    assert list(tmp_path.glob("cache/*")) == []


def test_what_is_no_whole_database_is_refused(database, refusal, tmp_path):
    assert "town.duckdb: has no table or view" in refusal(database())
    database(BIRTHS)
    whole = (tmp_path / "data" / "town.duckdb").read_bytes()
    assert "town.duckdb: cannot be opened as a DuckDB file" in refusal({"town.duckdb": whole[:5000]})
    assert "town.duckdb: is not a DuckDB file" in refusal({"town.duckdb": b"SQLite format 3\0" + whole})
