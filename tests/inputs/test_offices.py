"""An office is YAML alone, and a side file says the same of one file. The office here is synthetic."""

import pytest

from idou.inputs import offices
from tests.support.estat import download

OFFICE = """
axes: {area: district}
surveys:
  - name: Utopian deaths
    table: deaths
    columns: {Ort: area, Wert: count}
    constants: {year: 2020}
    priority: -5
  - name: Utopian register
    named: utopian register
    measures: [population]
    constants: {kind: register}
    dash: zero
layouts:
  - {name: Utopian list, shape: named, top: ['^ort \\| wert'], survey: Utopian deaths}
  - {name: Utopian yearbook, top: [utopian register]}
"""
POPULATION = "select area, year, kind, sex, count from raw.population"


@pytest.fixture
def utopia(tmp_path, monkeypatch):
    (tmp_path / "ut").mkdir()
    (tmp_path / "ut" / "office.yml").write_text(OFFICE)
    known = offices.known_offices() | {"ut": offices.read_office(tmp_path / "ut")}
    monkeypatch.setattr(offices, "known_offices", lambda: known)


@pytest.mark.parametrize(("side", "year"), [({}, 2020), ({"a.yml": "constants: {year: 2021}"}, 2021)])
def test_a_survey_is_a_side_file_that_a_files_own_overrules(utopia, rows, side, year):
    query = "select area, year, count, priority from raw.deaths"
    assert rows({"a.csv": "Ort,Wert\nNord,7"} | side, query) == [("Nord", year, 7, -5)]


def test_a_printed_table_of_another_country(utopia, rows):
    content = "Utopian register 2020,,\nDistrict,Males,Females\nTotal,3,4\nNorth,3,-\nSouth,-,4\nSource: UT,,"
    assert rows({"a.csv": content}, POPULATION + " where count > 0") == [
        ("North", 2020, "register", "male", 3),
        ("South", 2020, "register", "female", 4),
    ]


def test_footnote_marks_and_a_unit_under_the_table_are_read_in_any_layout(rows):
    own = "住民基本台帳 2020年,,\n地域,男 1),女\n島根県,1,2\n単位：千人,,"
    official = "住民基本台帳 2020年,,,\n団体コード,都道府県名,男 1),女\n320005,島根県,1,2\n単位：千人,,,"
    expected = [("32", 2020, "register", "female", 2000), ("32", 2020, "register", "male", 1000)]
    for content in (own, official):
        assert rows({"population.csv": content}, POPULATION + " where age = 'total'") == expected


def test_a_side_file_explains_the_labels_of_an_official_axis(rows):
    lines = [("2021年", "32000 島根県", 5)]
    files = {
        "a.csv": download("人口推計", "人口", ("時間軸", "地域"), {"区分": ("確定した値",)}, lines),
        "a.yml": "labels: {区分: {確定した値: 総数}}",
    }
    assert rows(files, POPULATION) == [("32", 2021, "estimate", "total", 5)]
