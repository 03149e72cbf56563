"""`idou.build` and `idou.connect`, in one process that stays alive."""

import os
import shutil

import duckdb
import pandas as pd
import pytest

import idou
from tests.support import write_files
from tests.support.small_project import FIRST_COUNT

PEOPLE = "select population from population_totals where area = 'A'"


def people(count):
    return {"population": pd.DataFrame({"area": ["A"], "year": [2020], "count": [count]})}


def test_frames_are_built_beside_the_files_and_a_second_build_returns_the_new_rows(demo, tmp_path):
    workspace = write_files(tmp_path / "town", {"births.csv": "area,year,count\nA,2020,3"})
    shutil.copytree(
        demo.root / ".idou/target",
        workspace / ".idou/target",
        ignore=shutil.ignore_patterns("run", "compiled"),
    )
    (workspace / "idou.yml").write_text("vars: {census_month: 4}")
    surroundings = os.getcwd(), dict(os.environ)  # noqa: PTH109

    first = idou.build(workspace, tables=people(100))
    second = idou.build(str(workspace), tables=people(250))
    assert (first.sql(PEOPLE).fetchall(), second.sql(PEOPLE).fetchall()) == ([(100,)], [(250,)])
    assert second.sql("select file from data_sources").fetchall() == [
        ("births.csv",),
        ("population (data frame)",),
    ]
    assert second.sql("select value from area_profile('A') where indicator = 'population'").fetchall() == [
        (250,)
    ]

    with pytest.raises(idou.IdouError, match=r"table population, row 1: count '-1' is negative\. Correct"):
        idou.build(workspace, tables=people(-1))
    with pytest.raises(idou.IdouError, match=r"connectivity_thresholds is \[130\]"):
        idou.build(workspace, tables=people(1), vars={"connectivity_thresholds": [pd.Series([130]).max()]})
    assert idou.connect(workspace).sql(PEOPLE).fetchall() == [(250,)]
    assert [path.name for path in (workspace / "data").iterdir()] == ["births.csv"]
    assert (os.getcwd(), dict(os.environ)) == surroundings  # noqa: PTH109


def test_frames_alone_leave_the_working_directory_as_it_is(tmp_path, monkeypatch):
    write_files(tmp_path, {"births.csv": "not a table"})
    monkeypatch.chdir(tmp_path)
    with pytest.raises(idou.IdouError, match=r"^1 problem in the input.*\n  table population, row 1"):
        idou.build(tables=people(-1))
    assert [path.name for path in tmp_path.iterdir()] == ["data"]
    with pytest.raises(idou.IdouError, match=r"data/births\.csv"):
        idou.build()


@pytest.mark.parametrize("can_link", [True, False])
def test_a_connection_is_read_only_and_sees_the_file_as_it_is_now(small, monkeypatch, can_link):
    monkeypatch.setattr(os, "access", lambda *_: can_link)
    with duckdb.connect(small.published, read_only=True), idou.connect(small.root) as old:
        small.count(7)
        small.succeeds()
        with idou.connect(small.root) as new:
            found = [each.sql("select people from people").fetchall() for each in (old, new.cursor())]
            assert found == [[(FIRST_COUNT,)], [(7,)]]
            with pytest.raises(duckdb.Error, match="read-only"):
                new.execute("delete from people")
    assert {path.name for path in small.root.iterdir()} == {".idou", "data", "idou.duckdb"}


def test_a_connection_can_spill(small):
    with idou.connect(small.root) as connection:
        connection.execute("set memory_limit = '60MB'; set threads = 1")
        numbered = "select row_number() over (order by hash(range)) as n from range(8_000_000)"
        assert connection.sql(f"select max(n) from ({numbered})").fetchall() == [(8_000_000,)]


def test_connecting_before_a_build_says_how_to_build(tmp_path):
    with pytest.raises(idou.IdouError, match="Make it with: idou build"):
        idou.connect(tmp_path)
