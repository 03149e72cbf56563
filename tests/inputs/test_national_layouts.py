"""Small synthetic files in the layouts of Japan's national statistics."""

import json

import pytest

from idou.inputs.offices import known_offices
from idou.inputs.offices.names import layout_name
from tests.support.estat import api_document, download, workbook

POPULATION = "select area, year, kind, sex, age, count from raw.population"
MOVES = "select area, year, nationality, sex, age, net_migrants from raw.moves"
WARNINGS = "select issue from raw.notes where severity = 'warning'"
SERIES = "時系列データ 男女，年齢，配偶関係"


def series(title, ages, counts):
    lines = [("人口【人】", "2020年", "32000 島根県", *counts)]
    return download(SERIES, title, ("表章項目", "時間軸", "地域"), {"年齢": ages}, lines)


def test_an_axis_that_only_says_final_figures(rows):
    lines = [("人口【千人】", "確定値", "2021年10月", 100), ("人口【千人】", "確定値", "2021年11月", 99)]
    content = download("人口推計", "月別人口", ("表章項目", "確定値", "時間軸"), {"男女別": ["男"]}, lines)
    assert rows({"a.csv": content}, POPULATION) == [("JP", 2021, "estimate", "male", "total", 100_000)]


def test_the_time_series_is_a_census_though_its_heading_does_not_say_so(rows):
    files = {"a.csv": series("年齢別人口", ["総数"], [7])}
    assert rows(files, POPULATION) == [("32", 2020, "census", "total", "total", 7)]


def test_three_age_groups_never_displace_finer_ones(rows):
    files = {
        "a.csv": series("年齢（3区分），男女別人口", ["0～14歳"], [7]),
        "b.csv": series("年齢（5歳階級），男女別人口", ["0～4歳", "5～9歳", "10～14歳"], [1, 2, 3]),
    }
    assert rows(files, "select age, count from raw.population") == [("0-4", 1), ("10-14", 3), ("5-9", 2)]


def test_a_dash_in_a_time_series_without_its_heading_is_no_zero(rows):
    content = """tab_code,表章項目,area_code,地域_時系列,time_code,時間軸,value
        020,人口,47000,沖縄県,1945000000,1945年,-
        020,人口,47000,沖縄県,1950000000,1950年,9"""
    assert rows({"FEH_00200521_1.csv": content}, "select year, count from raw.population") == [(1950, 9)]


OLDER = """統計名：,平成22年国勢調査,,,
表題：,男女別人口,,,
実施年月：,2010年,10月,,
{fixed},,
,,,020,103
,,,人口【人】,面積【平方km】
32000,,島根県,"1,200",3.5
32001,*,島根県市部,900,1.5
32501,,津和野町,300,2.0"""


def test_an_older_download_takes_the_axes_in_its_heading(rows, refusal):
    assert rows({"a.csv": OLDER.format(fixed="男女別：,002,女")}, POPULATION) == [
        ("32", 2010, "census", "female", "total", 1200),
        ("32501", 2010, "census", "female", "total", 300),
    ]
    assert "未婚" in refusal({"a.csv": OLDER.format(fixed="配偶関係：,001,未婚")})


def page(*body):
    head = [
        ["", "", "", "", "", 1, 2, 3],
        ["", "", "", "", "", "第９表 年齢，男女別転入超過数", "－都道府県（平成30年）"],
        ["", "", "", "", "", "Table 9. Number of Net-migration for Prefectures"],
        ["", "", "", "日本人移動者", "", "", "", "Japanese"],
        ["", "", "", "女"],
        ["", "", "都 道 府 県", "", "", "転  入  超", "", "過  数 （－は転出超過）"],
        ["", "", "", "", "", "総 数 1)", "0～4歳", "5～9"],
        ["", "", "", "", "", "Total", "years old"],
    ]
    return workbook(Sheet1=[*head, *body, ["", "", "", "1) 年齢不詳を含む。"]])


def test_a_typeset_page_without_its_margins_and_its_english(rows):
    content = page(
        ["00903", "32000", "", "32", "島根県", -5, -2, -3],
        ["", "", "", "男"],
        ["00903", "32000", "", "32", "島根県", 9, 8, 1],
        ["00903", "34100", "", "34 100", "広島市 2)", 6, 2, 4],
    )
    assert rows({"a.xlsx": content}, MOVES + " where age = '5-9'") == [
        ("32", 2018, "citizen", "female", "5-9", -3),
        ("32", 2018, "citizen", "male", "5-9", 1),
        ("34100", 2018, "citizen", "male", "5-9", 4),
    ]


def test_a_dash_in_the_long_series_is_a_year_that_was_not_counted(rows):
    content = """,,第５表 転入超過数－都道府県（昭和47年～）,
        ,,Table 5. Number of Net Migration,
        日本人移動者,,,
        ,都道府県,昭和47年,昭和48年
        47,沖縄県,－,12"""
    assert rows({"a.csv": content}, MOVES) == [("47", 1973, "citizen", "total", "total", 12)]


def test_a_matrix_that_repeats_its_stub_on_each_page(rows):
    content = """,,付表２ 移動前の住所地別転入者数及び移動後の住所地別転出者数(男) (平成12年),,,,
        Origin,,,,,,
        ,,鳥取県,移動前の,,,島根県
        ,,31 1),住所地,,,32
        31,鳥取県,-,31,31,鳥取県,7
        32,島根県,5,32,32,島根県,-"""
    assert rows({"a.csv": content}, "select origin, destination, year, sex, count from raw.flows") == [
        ("31", "32", 2000, "male", 7),
        ("32", "31", 2000, "male", 5),
    ]


def test_stars_in_the_oldest_ages_open_the_group_before(rows):
    content = """２－３０ 年齢，男女別死亡数（昭和23年～25年）,,,,,,
        年次,,0～4歳,,80～84,85～89,90歳以上
        ,,,0,,,
        Year,,0--4 years old,0,80--84,85--89,90 years and over
        昭和23年,1948,9,6,30,*,*
        24,1949,8,5,31,*,*
        25,1950,7,4,20,9,3"""
    query = "select year, age, count from raw.deaths where year != 1949 and age_from > 0"
    assert rows({"a.csv": content}, query) == [
        (1948, "80+", 30),
        (1950, "80-84", 20),
        (1950, "85-89", 9),
        (1950, "90+", 3),
    ]


def test_the_dashboard_warns_of_provisional_figures_and_leaves_out_fiscal_years(rows):
    content = """時点,地域コード,地域,出生数【人】,注記
        2023年,32000,島根県,30,
        2023年度,32000,島根県,29,
        2024年,32000,島根県,28,速報"""
    assert rows({"a.csv": content}, "select year, count from raw.births") == [(2023, 30), (2024, 28)]
    assert rows({"a.csv": content}, WARNINGS) == [("provisional_figures",)]


SMALL_AREAS = """KEY_CODE,HYOSYO,CITYNAME,NAME,HTKSYORI,HTKSAKI,GASSAN,{table}001
,,,,,,,総数、年齢「不詳」含む
32501,1,津和野町,,0,,,54
325010010,3,津和野町,本町,0,,,50
32501001001,4,津和野町,本町一丁目,1,,0020,50
32501001002,4,津和野町,本町二丁目,0,,,-
325010020,2,津和野町,奥山,2,001001,,X
325010030,3,津和野町,谷,1,,003001,4
32501003001,4,津和野町,上谷,2,0030,,X
32501003002,4,津和野町,下谷,0,,,-"""


def test_small_areas_lie_in_their_municipality_and_name_the_hidden_ones(rows):
    query = "select area, name, level, parent, year, count from raw.population join raw.areas using (area)"
    assert rows({"a.txt": SMALL_AREAS.format(table="T000849")}, query) == [
        ("32501", "津和野町", "municipality", "32", 2015, 54),
        ("325010010", "本町", "district", "32501", 2015, 50),
        ("32501001001", "本町一丁目（奥山を含む）", "subdistrict", "325010010", 2015, 50),
        ("32501001002", "本町二丁目", "subdistrict", "325010010", 2015, 0),
        ("325010030", "谷", "district", "32501", 2015, 4),
    ]


def test_small_areas_of_an_unknown_census_need_their_year(refusal):
    content = SMALL_AREAS.format(table="T009999").replace("総数、年齢「不詳」含む", "人口総数")
    assert "which year" in refusal({"a.txt": content})


def test_fertility_rates_are_no_births_whatever_the_files_name(rows):
    content = """令和３年,人口動態統計,,
        第４．５表　都道府県別にみた年次別合計特殊出生率,,,
        ,2019,2020,2021
        32 島根県,1.68,1.60,1.62"""
    files = {"出生.csv": content}
    assert rows(files, "from raw.births") == []
    query = "select name, area, value from raw.covariates where year = 2021"
    assert rows(files, query) == [("total_fertility_rate", "32", 1.62)]


@pytest.mark.parametrize(("pages", "warnings"), [((1, 2, 3), 0), ((1, 3), 2), ((1, 1, 3), 3)])
def test_pages_are_a_part_of_a_table_until_all_are_there(rows, pages, warnings):
    files = {}
    for place, number in enumerate(pages):
        lines = [("出生数", ("32000", "島根県"), f"{2000 + number}年", 5)]
        document = api_document("人口動態調査", "出生数", ("表章項目", "地域", "時間軸"), lines)
        counts = {"TOTAL_NUMBER": 3, "FROM_NUMBER": number, "TO_NUMBER": number}
        document["GET_STATS_DATA"]["STATISTICAL_DATA"]["RESULT_INF"] = counts
        files[f"{place}.json"] = json.dumps(document)
    assert rows(files, WARNINGS) == [("part_of_a_table",)] * warnings


def test_every_survey_and_layout_has_a_japanese_name():
    office = known_offices()["jp"]
    names = [entry.name.removesuffix(" ({survey})") for entry in (*office.surveys, *office.layouts)]
    assert [name for name in names if layout_name(name).text("ja") == name] == []
    assert layout_name("e-Stat download (census)").text("ja") == "e-Stat のダウンロード（国勢調査）"
    assert layout_name("e-Stat download (census)").text("en") == "e-Stat download (census)"
