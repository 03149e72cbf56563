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
    text = b"""Utopia, Life tables (period 1x1), Males\tLast modified: 02 Mar 2024;  Methods Protocol: v6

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


@pytest.mark.parametrize(
    ("sheet", "dates"),
    [
        ("年月,出生,死亡\n平成28年1月,3,9\n2,4,8\n3,5,7", [(2016, 1), (2016, 2), (2016, 3)]),
        ("年月,出生,死亡\n令和元年11月,3,9\n12,4,8\n2年1月,5,7", [(2019, 11), (2019, 12), (2020, 1)]),
        (
            "年次,,,出生,死亡\n昭和,60,年,3,9\n平成,2,年,4,8\n,7,,5,7",
            [(1985, None), (1990, None), (1995, None)],
        ),
        ("年,月,出生,死亡\n2020,4月,3,9\n2020,5月,4,8\n2020,合計,7,17", [(2020, 4), (2020, 5)]),
    ],
)
def test_a_bare_number_is_a_year_or_a_month_as_the_row_above_shows(rows, sheet, dates):
    assert rows({"a.csv": f"吉賀町の人口動態\n{sheet}"}, "select year, month from raw.births") == dates


def test_the_end_of_a_fiscal_year_is_in_the_next_year(rows):
    sheet = "吉賀町 住民基本台帳人口\n各年度末現在\n年度,総数,男,女\n平成30年度,61,30,31\n令和元年度,59,28,31"
    assert rows({"a.csv": sheet}, "select year, count from raw.population where sex = 'male'") == [
        (2019, 30),
        (2020, 28),
    ]


def test_header_rows_that_are_named_in_the_corner_and_footnotes_in_a_list(rows):
    sheet = """
        "Population estimates on July 1, by age and gender 1"
        "Geography","Elm Island","",""
        "Gender 2","Women+","",""
        "Age group","2020","2021","2022"
        "0 to 64 years","4,070","4,100","4,150"
        "65 years and older","880","900","930"
        "Footnotes:"
        "1","Synthetic figures."
        "2","Some are in both groups."
    """
    assert rows({"a.csv": sheet}, f"{PEOPLE} where age = '65+' and year > 2020") == [
        ("Elm Island", 2021, "female", "65+", 900),
        ("Elm Island", 2022, "female", "65+", 930),
    ]


def test_a_date_just_under_the_header_is_a_heading(rows):
    ages = "".join(f"{age}-Jährige;{50 - age % 7};{52 - age % 5}\n" for age in range(1, 90))
    sheet = f"Bevölkerung nach Alter\n;männlich;weiblich\n31.12.2021;;\n{ages}31.12.2022;;\n{ages}"
    assert rows({"a.csv": sheet}, "select year, count(*) from raw.population group by year") == [
        (2021, 178),
        (2022, 178),
    ]


@pytest.mark.parametrize("unit", ["1 000", "in Tsd."])
def test_a_unit_under_the_total_holds_for_its_sexes(rows, unit):
    sheet = [["Bevölkerung am 31.12.2022"], ["Land", "Insgesamt", "Männlich", "Weiblich"], ["", unit]]
    sheet += [["Nord", 41.5, 20.5, 21], ["Süd", 70, 33.5, 36.5]]
    found = rows({"a.xlsx": workbook(T=sheet)}, "select count from raw.population where area = 'Nord'")
    assert found == [(20_500,), (21_000,), (41_500,)]


def test_a_name_on_the_middle_row_of_its_sexes(rows):
    sheet = """
        吉賀町 町丁別人口（住民基本台帳 令和3年4月1日現在）
        町名,性別,0～64歳,65歳以上
        ,男,31,17
        柿木,女,29,24
        ,計,60,41
        ,男,12,8
        朝倉,女,14,11
        ,計,26,19"""
    query = "select area, count from raw.population where sex = 'male' and age = '65+'"
    assert rows({"a.csv": sheet}, query) == [("朝倉", 8), ("柿木", 17)]


def test_life_tables_of_the_sexes_side_by_side(rows):
    sheet = [
        ["Life tables, 2020"],
        ["Males", "", "", "", "Females"],
        ["age", "qx", "lx", "", "age", "qx", "lx"],
    ]
    for age, male, female in (
        ("0-1", 0.004, 0.003),
        ("1-2", 0.002, 0.001),
        ("2-3", 0.001, 0.001),
        ("3+", 1, 1),
    ):
        sheet.append([age, male, 99_000, "", age, female, 99_500])
    files = {"a.xlsx": workbook(T=sheet), "a.yml": "constants: {area: A}"}
    assert rows(files, "select sex, qx from raw.life_tables where age = '1'") == [
        ("female", 0.001),
        ("male", 0.002),
    ]


def test_a_life_tables_deaths_are_nobodys(load):
    sheet = [
        ["Tavole di mortalità - Maschi - Anno 2022"],
        ["Età", "Sopravviventi", "Decessi", "Anni vissuti"],
    ]
    sheet += [[0, 100_000, 300, 99_800], [1, 99_700, 99_700, 210_000]]
    raw = load({"a.xlsx": workbook(T=sheet), "a.yml": "constants: {area: A}"})
    assert raw.sql("select count(*) from raw.deaths").fetchall() == [(0,)]
    first = raw.sql("select sex, lx, person_years from raw.life_tables where age = '0'")
    assert first.fetchall() == [("male", 100_000, 99_800)]


@pytest.mark.parametrize(
    ("encoding", "text", "area"),
    [
        ("cp949", "행정구역,2023년12월_남_0~9세,2023년12월_여_0~9세\n가평군,70,64", "가평군"),
        ("gbk", "地区,年份,男,女\n安吉县,2023,70,64", "安吉县"),
        ("cp950", "縣市別,年別,0歲-男,0歲-女\n宜蘭縣,2023,70,64", "宜蘭縣"),
    ],
)
def test_korean_and_chinese_text_shows_its_encoding(rows, encoding, text, area):
    query = "select area, year, count from raw.population where sex = 'female' and age not like '%+'"
    assert rows({"population.csv": text.encode(encoding)}, query) == [(area, 2023, 64)]


def test_the_numbers_of_age_groups_are_no_ages(refusal):
    lines = "".join(f"Elm,2020,{group},{900 - 7 * group}\n" for group in range(1, 19))
    assert "'AGEGRP' has labels" in refusal(
        {"a.csv": f"Population by county\ncounty,year,AGEGRP,value\n{lines}"}
    )


def test_only_the_title_says_that_these_are_births(rows):
    sheet = [
        ["２－２９－ａ　母の年齢階級別出生数（平成３年～平成４年）"],
        ["年次", "", "母の年齢5歳階級", "", ""],
        ["", "", "総数", "30歳未満", "30歳以上"],
        ["Year", "", "Total", "under 30", "30 and over"],
        ["平成3年", 1991, 900, 510, 390],
        ["4", 1992, 880, 470, 410],
    ]
    query = "select year, count from raw.births where mother_age = '30+'"
    assert rows({"a.xlsx": workbook(T=sheet)}, query) == [(1991, 390), (1992, 410)]


def test_beside_h_an_m_is_no_male(rows):
    sheet = "População residente por município e sexo, 2022\nMunicípio,HM,H,M\nAlva,71,34,37\nBeira,90,44,46"
    query = "select sex, count from raw.population where area = 'Alva'"
    assert rows({"a.csv": sheet}, query) == [("female", 37), ("male", 34), ("total", 71)]


def test_words_that_only_group_the_input_columns_are_no_labels(rows):
    sheet = "Details,,Values\narea,year,count\nElm,2020,1204"
    assert rows({"population.csv": sheet}, "select area, count from raw.population") == [("Elm", 1204)]
