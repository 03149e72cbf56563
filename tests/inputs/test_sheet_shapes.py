"""Synthetic sheets, each with one way of laying a table out, or of writing its ages and dates."""

import re

import pytest

from tests.support import PROJECT
from tests.support.estat import workbook

PEOPLE = "select area, year, sex, age, count from raw.population"
AGES = "select distinct age_from, age from raw.population"


def example(heading):
    page = (PROJECT / "docs" / "reading.md").read_text("utf-8")
    return re.search(rf"## {heading}\n.*?```csv\n(.*?)```", page, re.DOTALL)[1]


def test_the_manuals_table_with_headings_and_units(rows):
    found = rows({"a.csv": example("Shape")}, PEOPLE)
    assert len(found) == 16
    assert {("Aspen", 2019, "male", "0-64", 812), ("Birch", 2020, "female", "65+", 479)} < set(found)


def test_the_manuals_sum(rows):
    query = "select area from raw.areas where parent = 'North'"
    assert rows({"population.csv": example("Sums")}, query) == [("Aspen",), ("Birch",)]


def test_a_list_of_ages_that_is_folded_into_two_blocks(rows):
    sheet = """
        吉賀町 年齢別人口（住民基本台帳 令和3年4月1日現在）
        年齢,男,女,年齢,男,女
        0～19歳,41,37,50～74歳,113,121
        20～49歳,76,70,75歳以上,58,97"""
    found = rows({"a.csv": sheet}, "select age, count from raw.population where sex = 'female'")
    assert found == [("0-19", 37), ("20-49", 70), ("50-74", 121), ("75+", 97)]


def test_a_sheet_for_each_year_in_french(rows):
    def sheet(more):
        return [
            ["Estimation de population par département, sexe et âge"],
            ["Départements", "", "Hommes", "", "Femmes", ""],
            ["", "", "0 à 59 ans", "60 ans et plus", "0 à 59 ans", "60 ans et plus"],
            ["07", "Saule", 310 + more, 95, 305, 120],
            ["09", "Tilleul", 150, 61, 148, 77 + more],
        ]

    found = rows({"a.xlsx": workbook(**{"2018": sheet(0), "2019": sheet(4)})}, PEOPLE)
    assert len(found) == 16
    assert {("07", 2019, "male", "0-59", 314), ("09", 2018, "female", "60+", 77)} < set(found)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("population.txt", "area      year   count\nNew Elm   2020     640\nOak       2020    1210"),
        (
            "population.xls",
            "<html><table><tr><th>area<th>year<th>count<tr><td>New Elm<td>2020<td>640"
            "<tr><td>Oak<td>2020<td>1210</table></html>",
        ),
    ],
)
def test_spaces_or_a_web_page_set_the_columns_apart(rows, name, text):
    assert rows({name: text}, "select area, count from raw.population") == [("New Elm", 640), ("Oak", 1210)]


def test_an_era_holds_for_the_rows_below(rows):
    sheet = "吉賀町の人口動態\n年次,出生,死亡\n平成29年,33,120\n30,36,118\n令和元年,28,131\n2,25,127"
    assert rows({"a.csv": sheet}, "select year, count from raw.births") == [
        (2017, 33),
        (2018, 36),
        (2019, 28),
        (2020, 25),
    ]


def test_moves_within_and_beyond_the_prefecture_are_added_up(rows):
    sheet = """
        市町村別人口動態（令和3年5月中）
        市町村,転入,,転出,
        ,県内,県外,県内,県外
        吉賀町,7,12,9,4"""
    query = "select year, month, in_migrants, out_migrants from raw.moves"
    assert rows({"a.csv": sheet}, query) == [(2021, 5, 19, 13)]


@pytest.mark.parametrize(
    ("labels", "ages"),
    [
        ("0 tot 15 jaar|15 tot 65 jaar|65 jaar of ouder", "0-14 15-64 65+"),
        ("0-5|5-10|10-15|15+", "0-4 5-9 10-14 15+"),
        ("0|5|10|15|20", "0-4 5-9 10-14 15-19 20+"),
        ("0|1|5|10|15|20", "0 1-4 5-9 10-14 15-19 20+"),
        ("0|1|2|3", "0 1 2 3"),
        ("0 ár|1 ár|2 ár", "0 1 2"),
        ("0–29 éves|30–59 éves|60 éves és idősebb", "0-29 30-59 60+"),
    ],
)
def test_a_run_of_ages_shows_where_each_ends(rows, labels, ages):
    lines = "".join(f"A,2020,{label},{90 - n}\n" for n, label in enumerate(labels.split("|")))
    assert [age for _, age in rows({"population.csv": f"area,year,age,count\n{lines}"}, AGES)] == ages.split()


def test_ages_that_end_among_the_centenarians_are_all_ages(rows):
    lines = "".join(f"A,2020,{age},{110 - age}\n" for age in range(110))
    assert rows({"population.csv": f"area,year,age,count\n{lines}"}, AGES)[-1] == (109, "109+")


def test_a_group_that_no_others_stand_for_is_not_dropped(refusal):
    sheet = "Deaths by region and age\nregion,age,2020\nA,00-05,9\nA,05-09,4\nA,10-14,6\nA,15+,300"
    assert "'00-05', '05-09'" in refusal({"a.csv": sheet})


def test_a_life_table_of_the_human_mortality_database(rows):
    text = b"""Utopia, Life tables (period 1x1), Males\tLast modified: 02 Mar 2024;  Methods Protocol: v6 (2017)

  Year   Age       mx       qx    ax      lx      dx      Lx       Tx     ex
  2019     0  0.00603  0.00600  0.14  100000     600   99484   297900   2.98
  2019    1+  0.50097  1.00000  2.00   99400   99400  198416   198416   2.00
"""
    query = "select area, year, sex, age, qx from raw.life_tables"
    assert rows({"mltper_1x1.txt": text}, query) == [
        ("Utopia", 2019, "male", "0", 0.006),
        ("Utopia", 2019, "male", "1+", 1),
    ]


def test_a_japanese_life_table_without_its_weeks_and_months(rows):
    sheet = [
        ["令和3年簡易生命表（女）"],
        ["年齢", "死亡率", "生存数", "死亡数", "定常人口", "", "平均余命"],
        ["x", "nqx", "lx", "ndx", "nLx", "Tx", "ex"],
        ["0 週", 0.0006, 100000, 60, 1917, 299000, 2.99],
        ["1", 0.0001, 99940, 10, 1916, 297083, 2.97],
        ["2 月", 0.0002, 99900, 20, 8324, 282000, 2.82],
        ["0 年", 0.0016, 100000, 160, 99880, 299000, 2.99],
        ["1", 0.0003, 99840, 30, 99825, 199120, 1.99],
        ["2～", 1.0, 99810, 99810, 99295, 99295, 0.99],
    ]
    found = rows({"a.xlsx": workbook(表=sheet)}, "select area, year, sex, age, qx from raw.life_tables")
    assert found == [("JP", 2021, "female", *row) for row in (("0", 0.0016), ("1", 0.0003), ("2+", 1))]


def test_the_sexes_after_a_count_are_those_of_that_count(rows):
    files = {
        "a.csv": "area,year,Population,Males,Females,Deaths,Males,Females\nAspen,2020,910,450,460,11,7,4"
    }
    query = "select count from raw.{} where sex = 'female'"
    assert [rows(files, query.format(table)) for table in ("population", "deaths")] == [[(460,)], [(4,)]]
