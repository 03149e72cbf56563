"""`idou sql`, the terminal's tables, and the command line itself."""

import json
import os
import subprocess
import sys

import duckdb
import pytest

from idou import __version__
from idou.terminal import print_table
from tests.support import idou
from tests.support.forked import Forked


@pytest.fixture
def sql(tmp_path):
    with duckdb.connect(tmp_path / "idou.duckdb") as connection:
        connection.execute("""
            create table areas as
            from (values ('01', '北海道, "north"', 1 / 3, true), ('13', '[red]x', null, false))
                as t(area, name, share, big)
        """)
    return lambda *arguments: Forked("idou", "sql", *arguments, cwd=tmp_path).wait()


def test_a_table_shows_cells_as_they_are(sql):
    lines = [line.split() for line in sql("from areas").stdout.splitlines()]
    assert ["01", "北海道,", '"north"', "0.333333", "true"] in lines
    assert ["13", "[red]x", "null", "false"] in lines


def test_csv_and_json_keep_zeros_nulls_and_every_digit(sql):
    assert sql("from areas", "--format", "csv").stdout.splitlines() == [
        "area,name,share,big",
        '01,"北海道, ""north""",0.3333333333333333,true',
        "13,[red]x,,false",
    ]
    assert json.loads(sql("from areas", "--format", "json").stdout) == [
        {"area": "01", "name": '北海道, "north"', "share": 1 / 3, "big": True},
        {"area": "13", "name": "[red]x", "share": None, "big": False},
    ]


def test_json_is_valid_for_any_result(sql):
    query = "select 1.5 as a, [1 / 0] as b, date '2020-10-01' as c, map {date '2020-10-01': 1} as d"
    assert json.loads(sql(query, "--format", "json").stdout) == [
        {"a": 1.5, "b": [None], "c": "2020-10-01", "d": {"2020-10-01": 1}}
    ]
    assert json.loads(sql("from areas where false", "--format", "json").stdout) == []


def test_only_a_table_is_cut_short_and_it_says_so(sql):
    assert "first 500 rows" in sql("from range(501)").stdout
    assert "first 500 rows" not in sql("from range(500)").stdout
    assert len(sql("from range(5000)", "--format", "csv").stdout.splitlines()) == 5001


def test_pivot_and_describe_work(sql):
    assert "true" in sql("pivot areas on big using count(*)").stdout
    assert "VARCHAR" in sql("describe areas").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["from arees"], 'Did you mean "areas"'),
        (["from query"], "does not exist"),
        (["selec 1"], "Parser Error"),
        (["select name::integer from areas"], "Conversion Error"),
        ([" ; "], "The query is empty"),
        (["delete from areas"], "read-only"),
        (["select 1; copy areas to 'areas.csv'"], "only reads"),
        (["export database 'dump'"], "only reads"),
        (["select 1 as a, 2 as a", "--format", "json"], "a different name"),
        (["select 1", "--dir", "elsewhere"], "Make it with: idou build elsewhere"),
    ],
)
def test_a_bad_query_gets_a_message_and_writes_nothing(sql, tmp_path, arguments, message):
    result = sql(*arguments)
    assert result.returncode == 1
    assert message in result.stderr
    assert "Traceback" not in result.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["idou.duckdb"]


def test_a_damaged_published_file_is_named(sql, tmp_path):
    (tmp_path / "idou.duckdb").write_text("junk")
    assert "cannot be opened" in sql("select 1").stderr


def test_pipes_carry_utf8_whatever_the_locale_and_may_close_early(sql, tmp_path):
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    result = idou(
        "sql", "-", "--dir", tmp_path, input="select name from areas", env=environment, encoding="utf-8"
    )
    assert "北海道" in result.stdout
    command = [
        sys.executable,
        "-m",
        "idou",
        "sql",
        "from range(1000000)",
        "--format",
        "csv",
        "--dir",
        tmp_path,
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline() == b"range\n"
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_narrow_terminal_never_folds_a_number_or_obeys_a_cell(capsys, monkeypatch):
    for name, value in {"FORCE_COLOR": "1", "TERM": "xterm", "COLUMNS": "30"}.items():
        monkeypatch.setenv(name, value)
    numbers = [123456789012345678 + step for step in range(4)]
    print_table(["a", "b", "c", "d", "note"], [[*numbers, "\x1b[2J" + "word " * 30]])
    shown = capsys.readouterr().out
    assert all(str(number) in shown for number in numbers)
    assert shown.count("word") == 30
    assert "\x1b[2J" not in shown


def test_version_and_help_start_without_dbt():
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "idou", "--version"],
        capture_output=True,
        text=True,
        check=True,
    )
    assert result.stdout == f"idou {__version__}\n"
    assert " dbt" not in result.stderr
    assert "build" in Forked("idou", "--help").wait().stdout


def test_the_demo_will_not_mix_with_real_files(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "population.csv").touch()
    result = Forked("idou", "demo", tmp_path).wait()
    assert "must not mix" in result.stderr
    assert [path.name for path in (tmp_path / "data").iterdir()] == ["population.csv"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_a_query_from_standard_input_on_japanese_windows(sql, tmp_path, encoding):
    result = subprocess.run(
        [sys.executable, "-m", "idou", "sql", "--dir", tmp_path, "--format", "csv", "-"],
        input="select '島根県' as name".encode(encoding),
        env=os.environ | {"PYTHONIOENCODING": "cp932"},
        capture_output=True,
        check=True,
    )
    assert result.stdout.decode().split() == ["name", "島根県"]
