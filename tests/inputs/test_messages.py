"""Problems and notes in both languages, and the causes by which warnings are grouped."""

import duckdb

from idou.inputs.files import find_files
from idou.inputs.loader import examine_inputs
from idou.messages import catalogue
from tests.support import write_files
from tests.support.estat import workbook


def test_a_problem_in_japanese(refusal, monkeypatch):
    monkeypatch.setattr(catalogue, "_language", "ja")
    message = refusal({"births.csv": "area,year,count\nA,2020,-3\nB,2020,-3"})
    assert "data/births.csv の 2 行目: count の '-3' は負の数です（該当 2 行）。修正するか" in message


def test_the_sheets_of_one_file_are_one_cause(rows):
    sheets = {year: [["area", "count", "memo"], ["A", 1, "x"]] for year in ("2019", "2020")}
    query = "select issue, cause, count(*), bool_and('の列' in message_ja) from raw.notes group by all"
    assert rows({"births.xlsx": workbook(**sheets)}, query) == [("columns_ignored", "births.xlsx", 2, True)]


def test_a_key_twice_in_a_side_file_is_a_warning(rows):
    files = {"births.csv": "area,year,count\nA,2020,2", "births.yml": "unit: 10\nunit: 100"}
    assert rows(files, "select count, issue from raw.births, raw.notes") == [(200, "side_key_repeated")]


def test_the_cache_keeps_what_was_said(tmp_path):
    write_files(tmp_path, {"births.csv": "Births (men)\narea,year,count,memo\nA,2020,-,x"})

    def said():
        with duckdb.connect() as connection:
            outcome = examine_inputs(connection, find_files(tmp_path / "data"), tmp_path / "cache")
        return outcome.notes, outcome.readings["births.csv"].details

    notes, details = said()
    assert [note.issue for note in notes] == ["columns_ignored", "markers_read"]
    assert said() == (notes, details)
