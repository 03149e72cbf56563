"""The side file's query, and that it reaches nothing but its file's cells."""

import pytest

CAUSES = "Deaths\nWhere,When,Cause,N\nA,2020,heart,5\nA,2020,other,6\nB,2020,heart,x"


def files(query):
    return {"deaths.csv": CAUSES, "deaths.yml": f"query: >-\n  {query}\n".encode()}


def test_a_query_adds_rows_up(rows):
    query = 'select "Where" as area, "When" as year, sum(try_cast(N as int)) as count from cells group by all'
    assert rows(files(query), "select area, year, count from raw.deaths where count > 0") == [("A", 2020, 11)]


def test_a_bad_cell_keeps_its_line(refusal):
    query = """select line, "Where" as area, 2020 as year, replace(N, 'x', 'q') as count from cells"""
    assert "data/deaths.csv, line 5: count 'q' is not a number" in refusal(files(query))


def test_a_mistake_names_the_columns(refusal):
    message = refusal(files("select nothing from cells"))
    assert "data/deaths.yml: the query failed" in message
    assert "'line', 'Where', 'When', 'Cause', 'N'" in message


def test_text_passed_on_is_not_taken_for_a_fraction(refusal):
    given = {"births.csv": "area;year;count\nA;2020;1.234", "births.yml": "query: select * from cells"}
    assert "may be 1234 or a fraction" in refusal(given)


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("select * from read_csv('{own}/other.csv')", "disabled by configuration"),
        ("select * from '{own}/other.csv'", "the query failed"),
        ("select * from glob('{own}/*')", "disabled by configuration"),
        ("select * from raw.areas", "the query failed"),
        ("select * from statements", "does not exist"),
        ("copy cells to '{own}/written.csv'", "must be one `select`"),
        ("attach '{own}/written.duckdb'", "must be one `select`"),
        ("set enable_external_access = true; select 1", "must be one `select`"),
    ],
)
def test_a_query_reaches_nothing_else(refusal, tmp_path, query, cause):
    (tmp_path / "other.csv").write_text("area,year,count\nA,2020,1\n")
    assert cause in refusal(files(query.format(own=tmp_path)))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data", "other.csv"]


def test_extensions_are_off_and_the_configuration_is_locked(rows):
    query = (
        "select name as area, 2020 as year, (value = 'true')::int as count from duckdb_settings() "
        "where name in ('autoinstall_known_extensions', 'autoload_known_extensions', 'lock_configuration')"
    )
    assert rows(files(query), "select area, count from raw.deaths") == [
        ("autoinstall_known_extensions", 0),
        ("autoload_known_extensions", 0),
        ("lock_configuration", 1),
    ]
