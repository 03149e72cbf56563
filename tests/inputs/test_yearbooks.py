"""Synthetic tables in the forms of Japanese cities' yearbooks."""

import pytest

MOVES = "select area, in_migrants, out_migrants from raw.moves"
WARNINGS = "select message from raw.notes where severity = 'warning'"


@pytest.mark.parametrize("title", ["年齢（５歳階級）、男女別死亡数", "死亡数，年齢（５歳階級）・男女別"])
def test_a_title_with_brackets_still_says_what_it_counts(load, title):
    raw = load({"a.csv": f"松江市　{title}\n年齢,令和3年,令和4年\n0～64歳,130,126\n65歳以上,940,977"})
    counts = [raw.sql(f"select count(*) from raw.{table}").fetchall() for table in ("deaths", "population")]
    assert counts == [[(4,)], [(0,)]]


def test_a_towns_moves_by_prefecture_are_not_the_prefectures(rows):
    sheet = """
        松江市　都道府県別転入・転出者数（令和5年）
        都道府県,転入,転出
        総数,610,655
        鳥取県,300,280
        岡山県,110,150
        広島県,200,225"""
    assert rows({"a.csv": sheet}, MOVES) == [("松江市", 610, 655)]


@pytest.mark.parametrize(
    "header", ["転入区＼転出区,北区,中区,南区", "現住所,従前の住所地,,\n,北区,中区,南区"]
)
def test_a_matrix_with_its_destinations_down_the_side(rows, header):
    sheet = f"岡山市の区間移動人口（令和5年）\n{header}\n北区,-,31,47\n中区,52,-,18\n南区,66,24,-"
    assert rows(
        {"a.csv": sheet}, "select count from raw.flows where (origin, destination) = ('北区', '南区')"
    ) == [(66,)]


def test_months_run_on_into_the_titles_second_year(rows):
    sheet = """
        松江市　月別人口動態（令和4年11月～令和5年2月）
        月,出生,死亡
        11月,5,9
        12月,6,8
        1月,4,12
        2月,7,10
        計,22,39"""
    assert rows({"a.csv": sheet}, "select year, month from raw.births") == [
        (2022, 11),
        (2022, 12),
        (2023, 1),
        (2023, 2),
    ]


def test_moves_between_wards_are_the_wards_and_not_the_citys(rows):
    sheet = """
        岡山市　区別社会動態（令和5年）
        区別,転入,,,転出,,
        ,総数,市外から,市内他区から,総数,市外へ,市内他区へ
        岡山市,1010,910,100,1035,935,100
        北区,560,520,40,600,540,60
        中区,290,250,40,255,230,25
        南区,160,140,20,180,165,15"""
    assert rows({"a.csv": sheet}, f"{MOVES} where area in ('岡山市', '北区')") == [
        ("北区", 560, 600),
        ("岡山市", 910, 935),
    ]


@pytest.mark.parametrize(("place", "moves"), [("鳥取県", (70, 85)), ("鳥取市", (None, None))])
def test_moves_from_beyond_a_prefecture_are_all_of_its_own_but_not_of_a_towns(rows, place, moves):
    files = {"a.csv": f"{place}　人口動態\n年,出生,県外転入,県外転出\n2022,40,70,85"}
    assert rows(files, "select max(in_migrants), max(out_migrants) from raw.moves") == [moves]
    assert any("only those beyond" in message for (message,) in rows(files, WARNINGS)) == (moves[0] is None)


def test_the_wards_under_the_years_are_those_of_the_last(rows):
    sheet = """
        岡山市　世帯数及び人口（推計人口）
        年次・区,世帯数,総数,男,女
        令和3年,310,705,340,365
        4年,312,701,338,363
        北区,150,311,151,160
        中区,70,163,77,86
        南区,92,227,110,117"""
    found = rows({"a.csv": sheet}, "select year, area, count from raw.population where sex = 'total'")
    assert found == [
        (2021, "岡山市", 705),
        (2022, "中区", 163),
        (2022, "北区", 311),
        (2022, "南区", 227),
        (2022, "岡山市", 701),
    ]


def test_birth_orders_are_neither_ages_nor_areas(rows):
    sheet = """
        母の年齢、出生順位別出生数（松江市）
        年次・母の年齢,総数,第1子,第2子,第3子以上
        令和3年,150,70,55,25
        4年,141,66,52,23
        29歳以下,50,30,15,5
        30歳以上,91,36,37,18"""
    assert rows({"a.csv": sheet}, "select area, mother_age, count from raw.births where year = 2022") == [
        ("松江市", "0-29", 50),
        ("松江市", "30+", 91),
        ("松江市", "total", 141),
    ]


def test_a_ward_holds_its_districts_though_some_are_hidden(rows):
    sheet = """
        岡山市　町丁別人口（住民基本台帳 令和6年3月末現在）
        町丁名,総数,男,女
        北区,905,441,464
        表町,512,250,262
        柳町,X,X,X
        本町,381,186,195
        中区,733,359,374
        浜,402,197,205
        森下町,331,162,169"""
    assert rows({"a.csv": sheet}, "select area from raw.areas where parent = '北区'") == [
        ("本町",),
        ("柳町",),
        ("表町",),
    ]
