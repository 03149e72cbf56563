"""Ages, dates, flags and blanks as other countries and other programs write them."""

import pytest

from idou.inputs.words import cells
from idou.inputs.words.labels import read_label
from idou.inputs.words.titles import read_title

BIRTHS = "select year, month, count from raw.births"
WARNINGS = "select issue from raw.notes where severity = 'warning'"


@pytest.mark.parametrize(
    ("age", "labels"),
    [
        ("0-4", ["Y_LT5", "Less than 5 years", "unter 5 Jahre", "0-4 år", "Y0T4", "0 to 4 years"]),
        ("5-9", ["Y5-9", "From 5 to 9 years", "5 bis unter 10 Jahre", "05–09", "5 à 9 ans"]),
        ("90+", ["Y_GE90", "90 years and over", "90 years old or more", "90 Jahre und mehr", "90+ år"]),
        ("1", ["Y1", "1 year", "1-Jährige"]),
    ],
)
def test_ages(age, labels):
    assert list(map(cells.age, labels)) == [age] * len(labels)


@pytest.mark.parametrize(
    "label",
    ["2020Q1", "2020-Q3", "Q1 2020", "2020K1", "2020M01", "31.12.2020", "1 July 2020", "Mid-2020", "2020/21"],
)
def test_a_reference_date_gives_the_year(rows, label):
    for content in (f"area,year,count\nA,{label},5", f"area,{label}\nA,5"):
        assert rows({"population.csv": content}, "select year, count from raw.population") == [(2020, 5)]


def test_a_sex_and_an_age_in_one_header():
    assert read_label("F90") == {"sex": "female", "age": "90"}
    assert read_label("M_0_4") == {"sex": "male", "age": "0-4"}


def test_flags_after_values(rows):
    content = "area,2018,2019,2020,2021\nA,10 b,11 ep,: c,12(p)"
    assert rows({"births.csv": content}, "select count from raw.births") == [(10,), (11,), (12,), (None,)]


@pytest.mark.parametrize(
    ("title", "sex"),
    [
        ("Females by age", "female"),
        ("Table 2: Men, 2020", "male"),
        ("Males and females by age", None),
        ("Births to women by age", None),
    ],
)
def test_a_sex_in_an_english_title(title, sex):
    assert read_title(title).get("sex") == sex


def test_an_era_has_no_year_zero(refusal):
    assert "line 2: year '令和0年' is not a year" in refusal({"births.csv": "area,year,count\nA,令和0年,1"})


@pytest.mark.parametrize(
    "content",
    [
        "area,year,count\nA,2009-10,1\nA,2010/11,2",
        "area,2009-10,2010-11\nA,1,2",
        "area,year,count\nA,2009/2010,1\nA,2010/2011,2",
        "area,year,count\nA,2009-12-31,1\nA,2010-12-31,2",
    ],
)
def test_spans_and_year_ends_are_whole_years(rows, content):
    assert rows({"births.csv": content}, BIRTHS) == [(2009, None, 1), (2010, None, 2)]


def test_months_stay_months(rows):
    files = {"births.csv": "area,year,count\nA,2009-10,1\nA,2009-12-31,2"}
    assert (rows(files, BIRTHS), rows(files, WARNINGS)) == ([(2009, 10, 1), (2009, 12, 2)], [])


def test_the_same_day_of_each_year_is_a_warning(rows):
    assert rows({"births.csv": "area,year,count\nA,2019-06-30,1\nA,2020-06-30,2"}, WARNINGS) == [
        ("one_month",)
    ]


def test_a_quarter_of_births_is_not_a_year(refusal):
    assert "by quarter ('2020Q1')" in refusal({"births.csv": "area,year,count\nA,2020Q1,1"})


def test_codes_as_the_csv_export_writes_them(rows):
    content = 'area,year,age,count\n"=""031""",2020,"=""5-9""",1\n="032",2020,0-4,2'
    assert rows({"population.csv": content}, "select area, age from raw.population") == [
        ("031", "5-9"),
        ("032", "0-4"),
    ]


def test_a_column_of_remarks_beside_a_matrix(rows):
    files = {"flows.csv": "origin,year,N,S,note\nN,2020,0,120,checked\nS,2020,95,0,"}
    assert rows(files, "select sum(count), count(*) from raw.flows") == [(215, 4)]
    assert rows(files, WARNINGS) == [("columns_ignored",)]


@pytest.mark.parametrize(
    ("lines", "warnings"),
    [
        ("A,2020,male,0-4,1\nA,2020,,5+,2", [("blank_keys",)]),
        ("A,2020,male,0-4,1\nA,2020,female,0-4,1\nA,2020,,0-4,2", []),
        ("A,2020,male,0-4,1\nA,2021,,0-4,2", []),
    ],
)
def test_a_blank_that_may_mean_as_above(rows, lines, warnings):
    assert rows({"deaths.csv": f"area,year,sex,age,count\n{lines}"}, WARNINGS) == warnings


def test_scenarios_in_japanese(rows):
    files = {
        "scenarios.csv": "シナリオ,手法,地域単位,最終年\n展望,推奨手法,市区町村,2060",
        "scenario_assumptions.csv": "シナリオ,要因,変更,値,目標年\n展望,出生率,目標,1.8,2040",
    }
    query = """select method, level, end_year, component, change, value, by_year
        from raw.scenarios join raw.scenario_assumptions using (scenario)"""
    assert rows(files, query) == [("recommended", "municipality", 2060, "fertility", "target", 1.8, 2040)]
    own = {"areas.csv": "area,level,parent\nA,市区町村,X"}
    assert rows(files | own, "select level from raw.scenarios") == [("市区町村",)]
