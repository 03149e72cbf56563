"""Small synthetic files in each official layout."""

import json

import pytest

from tests.support.estat import api_document, download, workbook

CENSUS, REPORT = "令和２年国勢調査 人口等基本集計", "住民基本台帳人口移動報告 年報"
NONE = [("-", "当該数値がないもの")]
POPULATION = "select area, year, kind, nationality, sex, age, count from raw.population"
FLOWS = "select origin, destination, count from raw.flows"


def census(rows, ages=("総数",), title="男女，年齢別人口", statistics=CENSUS, **options):
    lines = [("人口【人】", "2020年", *row) for row in rows]
    content = download(statistics, title, ("表章事項", "時間軸", "地域"), {"年齢": ages}, lines, **options)
    return {"FEH.csv": content}


@pytest.mark.parametrize("codes", [True, False])
def test_subtotals_and_former_areas_are_left_out(load, codes):
    areas = {
        "00000 全国": 99, "01000 北海道": 50, "01001 市部": 30, "01100 札幌市": 30, "01101 札幌市中央区": 10,
        "01300 石狩郡": 5, "01303 当別町": 5, "0130B （旧：当別町）": 4, "01305 （旧：厚田村）": 1,
        "13000 東京都": 49, "13100 特別区部": 9, "13102 中央区": 9,
        "51000 東京圏": 60, "00416 21大都市計": 39,
    }  # fmt: skip
    loaded = load(census(areas.items(), codes=codes))
    found = loaded.execute("""
        select area.name, area.level, parent.name, count
        from raw.population join raw.areas as area using (area)
        left join raw.areas as parent on area.parent = parent.area
    """).fetchall()
    assert set(found) == {
        ("全国", "country", None, 99),
        ("北海道", "prefecture", "全国", 50),
        ("東京都", "prefecture", "全国", 49),
        ("札幌市", "municipality", "北海道", 30),
        ("当別町", "municipality", "北海道", 5),
        ("中央区", "municipality", "東京都", 9),
        ("札幌市中央区", "ward", "札幌市", 10),
    }


def test_ages_listed_again_are_not_counted_twice(rows):
    ages = (
        "総数",
        "0～4歳",
        "5～14歳",
        "15歳以上",
        "年齢「不詳」",
        "（再掲）15歳未満",
        "65歳以上",
        "平均年齢",
    )
    files = census([("32000 島根県", "1,010", 100, 200, 700, 10, 300, 400, 48.5)], ages)
    assert dict(rows(files, "select age, count from raw.population")) == {
        "total": 1010, "0-4": 100, "5-14": 200, "15+": 700, "unknown": 10,
    }  # fmt: skip


@pytest.mark.parametrize(
    ("legend", "counts"),
    [
        ("当該数値がないもの", [0, 5]),
        ("データが得られないもの", [5]),
        ("調査していないため該当数値がないもの", [5]),
    ],
)
def test_a_dash_follows_the_legend(rows, legend, counts):
    areas = [("31000 鳥取県", "-"), ("32000 島根県", 5), ("33000 岡山県", "***")]
    files = census(areas, legend=[("-", legend), ("***", "当該数値がないもの")])
    assert rows(files, "select count from raw.population") == [(count,) for count in counts]


def test_of_an_unknown_axis_only_the_total_is_read(rows):
    across = {
        "配偶関係": ("総数", "未婚"),
        "世帯主の男女": ("総数", "男"),
        "国籍": ("国籍総数", "うち日本人"),
    }
    lines = [("人口", "2020年", "32000 島根県", 100, 90, 70, 60, 30, 29, 20, 19)]
    files = {"a.csv": download(CENSUS, "配偶関係別人口", ("表章事項", "時間軸", "地域"), across, lines)}
    assert rows(files, "select nationality, sex, count from raw.population") == [
        ("citizen", "total", 90),
        ("total", "total", 100),
    ]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (
            {"title": "労働力状態別人口（15歳以上）"},
            "may count only a part of the people: its title has '15歳以上'",
        ),
        ({"statistics": "労働力調査"}, "is from '労働力調査', which idou does not know"),
        ({"ages": ("平均年齢",)}, "with no count that idou uses (it has '平均年齢')"),
    ],
)
def test_a_table_of_something_else_is_refused(refusal, options, message):
    assert message in refusal(census([("32000 島根県", 5)], **options))


def test_a_damaged_download_is_refused(refusal):
    assert "line 7: the value '5x' is not a number" in refusal(census([("32000 島根県", "5x")]))
    (content,) = census([("31000 鳥取県", 5), ("32000 島根県", 5)]).values()
    assert "line 8: has 6 cells where the header has 8" in refusal(
        {"FEH.csv": content.removesuffix(b',"","5"\r\n')}
    )


def test_a_table_in_parts_and_the_priority_between_statistics(load):
    items = {
        "Ａ 人口・世帯": (
            "A1101_総人口【人】",
            "A110201_日本人人口（男）【人】",
            "A1502_0歳人口【人】",
            "A4201_死亡数（0～4歳）【人】",
            "A7101_世帯数【世帯】",
        )
    }
    parts = {
        f"part{year}.csv": download(
            "都道府県データ 基礎データ",
            "Ａ 人口・世帯",
            ("調査年", "地域"),
            items,
            [(f"{year}年度", "32000 島根県", 100, 40, 1, 2, 30)],
        )
        for year in (2019, 2020)
    }
    loaded = load(parts | census([("32000 島根県", 103)]))
    assert sorted(
        loaded.execute("select year, kind, nationality, sex, age, count from raw.population").fetchall()
    ) == [
        (2019, "estimate", "citizen", "male", "total", 40),
        (2019, "estimate", "total", "total", "total", 100),
        (2020, "census", "citizen", "male", "total", 40),
        (2020, "census", "total", "total", "total", 103),
    ]
    assert loaded.execute("select count(*) from raw.deaths").fetchall() == [(0,)]
    assert loaded.execute("select issue, year, amount from raw.notes").fetchall() == [("overruled", 2020, 3)]


def test_a_report_table_by_age_and_month(rows):
    across = {
        "表章項目": ("他都道府県からの転入者数", "他都道府県への転出者数"),
        "年齢": ("0～4歳", "5歳以上"),
    }
    lines = [("日本人移動者", "2021年3月", area, 1, 2, 3, 4) for area in ("00000 全国", "32000 島根県")]
    files = {
        "a.csv": download(REPORT, "年齢別転入・転出者数", ("国籍", "時間軸（月次）", "地域"), across, lines)
    }
    assert rows(
        files, "select area, year, month, nationality, age, in_migrants, out_migrants from raw.moves"
    ) == [
        ("32", 2021, 3, "citizen", "0-4", 1, 3),
        ("32", 2021, 3, "citizen", "5+", 2, 4),
    ]


def test_a_prefectures_sum_of_municipal_in_migrants_is_not_its_in_migrants(rows):
    across = {"表章項目": ("他市区町村からの転入者数", "他市区町村への転出者数", "転入超過数")}
    lines = [("2021年", "32000 島根県", 9, 8, 1), ("2021年", "32201 松江市", 5, 3, 2)]
    files = {"a.csv": download(REPORT, "転入・転出者数", ("時間軸", "地域"), across, lines)}
    assert rows(files, "select area, in_migrants, net_migrants from raw.moves") == [
        ("32", None, 1),
        ("32201", 5, 2),
    ]


def origins(partners, statistics=REPORT, measure="転入者数", axis="移動前の住所地", own="32201 松江市"):
    lines = [("2020年", own, partner, count) for partner, count in partners.items()]
    return {"a.csv": download(statistics, "", ("時間軸", "地域", axis), {"表章項目": (measure,)}, lines)}


def test_a_city_listed_beside_its_prefecture_is_not_counted_twice(rows):
    files = origins(
        {
            "00999 総数": 12,
            "01000 北海道": 5,
            "01100 札幌市": 4,
            "32000 島根県": 7,
            "99300 移動前の住所地不詳": 0,
        }
    )
    assert rows(files, FLOWS) == [("other:01", "32201", 5), ("other:32", "32201", 7)]
    assert rows(files, "select area, in_migrants from raw.moves") == [("32201", 12)]


def test_listed_municipalities_are_taken_off_their_prefecture(rows):
    partners = {"32000 島根県": 7, "32203 出雲市": 4, "32999 その他の市町村": 3}
    files = origins(partners, measure="転出者数", axis="移動後の住所地（現住地）")
    assert rows(files, FLOWS) == [("32201", "32203", 4), ("32201", "other:32", 3)]


def test_the_census_question_gives_transitions(rows):
    files = origins({"00000 総数": 99, "31000 鳥取県": 5}, CENSUS, "人口", "5年前の常住地", "32000 島根県")
    assert rows(files, "select origin, destination, basis, interval_years, count from raw.flows") == [
        ("31", "32", "transition", 5, 5)
    ]
    assert rows(files, POPULATION) == []


def test_api_json_with_units_and_no_area_axis(rows):
    lines = [
        (sex, "総人口", "平成29年10月1日現在", value)
        for sex, value in (("男", "61"), ("女", "65"), ("人口性比", "94.8"))
    ]
    document = api_document("人口推計", "男女別人口", ("男女別・性比", "人口", "時間軸"), lines)
    for value in document["GET_STATS_DATA"]["STATISTICAL_DATA"]["DATA_INF"]["VALUE"][:2]:
        value["@unit"] = "千人"
    assert rows({"a.json": json.dumps(document)}, POPULATION) == [
        ("JP", 2017, "estimate", "total", "female", "total", 65_000),
        ("JP", 2017, "estimate", "total", "male", "total", 61_000),
    ]


LONG = """tab_code,表章項目,cat01_code,母の年齢(5歳階級),area_code,都道府県,time_code,時間軸(年次),unit,value
    1,出生数,1,14歳以下,32000,島根県,2020000000,2020年,人,-
    1,出生数,2,15～19歳,32000,島根県,2020000000,2020年,人,7
    1,出生数,2,15～19歳,48000,外国,2020000000,2020年,人,1
    2,出生率,2,15～19歳,32000,島根県,2020000000,2020年,人口千対,2.5"""


def test_the_long_layout_with_rates_among_the_counts(rows):
    assert rows({"FEH_00450011_1.csv": LONG}, "select area, mother_age, count from raw.births") == [
        ("32", "0-14", 0),
        ("32", "15-19", 7),
        ("abroad", "15-19", 1),
    ]


def test_an_api_file_that_broke_off_is_refused(refusal):
    assert "has 4 values where its heading says 9" in refusal(
        {"a.csv": "FROM_NUMBER,1\nTO_NUMBER,9\nVALUE\n" + LONG}
    )


def test_a_population_with_no_heading_needs_its_kind(rows, refusal):
    files = {
        "a.csv": "tab_code,表章項目,area_code,地域,time_code,時間軸,unit,value\n"
        "1,人口,32000,島根県,1,2020年,人,5"
    }
    assert "write `constants: {kind: census}` in data/a.csv.yml" in refusal(files)
    assert rows(files | {"a.csv.yml": "constants: {kind: register}"}, "select kind from raw.population") == [
        ("register",)
    ]


def test_the_census_time_series(rows):
    content = """
        都道府県コード,都道府県名,年齢5歳階級,元号,和暦（年）,西暦（年）,人口（総数）,人口（男）,人口（女）
        32,島根県,総数,昭和,20,1945,3,1,-
        32,島根県,1～5歳,昭和,20,1945,3,1,2
        32,島根県,0～4歳,昭和,25,1950,9,4,5
        注）総数には年齢「不詳」を含む。,,,,,,,,"""
    assert rows({"c03.csv": content}, "select year, age, count from raw.population where sex != 'male'") == [
        (1945, "total", 3),
        (1950, "0-4", 5),
        (1950, "0-4", 9),
    ]


def test_the_census_workbook(rows):
    blank = [None] * 4
    sheet = [
        ["令和２年国勢調査　人口等基本集計"],
        ["第２－７表　男女，年齢別人口－全国，都道府県，市区町村（2000年市区町村含む）"],
        [*blank, "人口", "人口", "平均年齢"],
        [*blank, "年齢", "年齢"],
        [*blank, 1, 1],
        [*blank, "00_総数", "01_0～4歳"],
        [*blank, "人", "人", "歳"],
        ["国籍総数か日本人", "男女", "地域識別コード", "地域名"],
        ["1_うち日本人", "2_女", 2, "32201_松江市", 10, "-", 48.5],
        ["1_うち日本人", "2_女", 9, "32301_（旧：鹿島町）", 4, 1, 50.5],
    ]
    assert rows({"b02_07.xlsx": workbook(b=sheet)}, POPULATION) == [
        ("32201", 2020, "census", "citizen", "female", "0-4", 0),
        ("32201", 2020, "census", "citizen", "female", "total", 10),
    ]


def test_the_register_workbook_by_age(rows):
    sheet = [
        ["令和6年1月1日住民基本台帳年齢階級別人口（市区町村別）（外国人住民）"],
        [None] * 4 + ["総数", "0歳～4歳", "5歳以上"],
        ["団体コード", "都道府県名", "市区町村名", "性別", "人", "人", "人"],
        ["-", "合計", "-", "計", 99, 9, 90],
        ["320005", "島根県", "-", "男", 30, 10, 20],
        ["323403", "島根県", "仁多郡", "男", 3, 1, 2],
        ["323438", "島根県", "仁多郡奥出雲町", "男", 3, "X", "X"],
        ["注1：少数の場合は秘匿している。"],
    ]
    files = {"2412gsnen.xlsx": workbook(a=sheet)}
    assert rows(files, "select distinct year, kind, nationality, sex from raw.population") == [
        (2024, "register", "foreign", "male")
    ]
    assert rows(files, "select name, age, count from raw.population join raw.areas using (area)") == [
        ("奥出雲町", "0-4", None), ("奥出雲町", "5+", None), ("奥出雲町", "total", 3),
        ("島根県", "0-4", 10), ("島根県", "5+", 20), ("島根県", "total", 30),
    ]  # fmt: skip


def test_the_register_workbook_of_totals(rows):
    sheet = [
        [
            "令和6年1月1日住民基本台帳人口・世帯数、令和5年（1月1日から同年12月31日まで）人口動態（市区町村別）（総計）"
        ],
        [None] * 3 + ["令和6年"] * 4 + ["令和5年"],
        [None] * 3 + ["人口", None, None, "世帯数", "住民票記載数"],
        [None] * 3 + ["男", "女", "計", None, "出生者数"],
        ["団体コード", "都道府県名", "市区町村名", "人", "人", "人", "世帯", "人"],
        ["322016", "島根県", "松江市", 4, 5, 9, 3, 1],
    ]
    assert rows({"a.xlsx": workbook(a=sheet)}, POPULATION) == [
        ("32201", 2024, "register", "total", sex, "total", count)
        for sex, count in (("female", 5), ("male", 4), ("total", 9))
    ]


MATRICES = {
    "yearly": [
        ["第２表　男女，移動前の住所地別都道府県間移動者数－全国，都道府県"],
        [None] * 7 + ["移動後の住所地"] * 4,
        [None] * 7 + ["00000", "31000", "31000", "32000"],
        [None] * 7 + ["全国", "鳥取県", "鳥取県", "島根県"],
        [
            "表章項目",
            "国籍コード",
            "国籍",
            "時間軸コード",
            "年次",
            "地域コード",
            "移動前の住所地",
            "総数",
            "総数",
            "男",
            "総数",
        ],
        *(
            ["都道府県間移動者数", "61000", "日本人移動者", "2015000000", "2015年", *row]
            for row in (
                ["00999", "総数", 3, 2, 1, 1],
                ["31000", "鳥取県", 1, "-", "-", 1],
                ["32000", "島根県", 2, 2, 1, "-"],
            )
        ),
    ],
    "2015": [
        ["第11表　移動前の住所地別都道府県間移動者数（日本人移動者）"],
        [None, None, None, "移動後の住所地"],
        ["移動前の住所地", None, None, "総 数", "鳥 取 県", "島 根 県"],
        [None, None, None, "Total", "Tottori-ken", "Shimane-ken"],
        [None, None, None, None, 31, 32],
        ["総　数", None, "Total", 3, 2, 1],
        ["31", "鳥 取 県", "Tottori-ken", 1, "-", 1],
        ["32", "島 根 県", "Shimane-ken", 2, 2, "-"],
    ],
    "in blocks": [
        ["平成27年　男女，移動前の住所地別都道府県間移動者数（日本人）"],
        ["移動前の住所地", None, "31 鳥取県", None],
        [None, None, "総数", "男"],
        ["31", "鳥取県", "-", "-"],
        ["32", "島根県", 2, 1],
        ["移動前の住所地", None, "32 島根県", None],
        [None, None, "総数", "男"],
        ["31", "鳥取県", 1, 1],
        ["32", "島根県", "-", "-"],
    ],
}


@pytest.mark.parametrize("name", MATRICES)
def test_the_reports_matrices(rows, name):
    query = "select origin, destination, year, nationality, count from raw.flows where sex = 'total'"
    assert rows({"a002.xlsx": workbook(**{name: MATRICES[name]})}, query) == [
        ("31", "32", 2015, "citizen", 1),
        ("32", "31", 2015, "citizen", 2),
    ]


def test_ssdse(rows):
    files = {
        "SSDSE-B.csv": """SSDSE-B-2024,Code,Prefecture,A1101,A4101,B4101
            年度,地域コード,都道府県,総人口,出生数,年平均気温
            2021,R32000,島根県,665,4,15.9""",
        "SSDSE-A.csv": """SSDSE-A-2024,Prefecture,Municipality,A110102,A4101
            年度,年度,年度,2020,2021
            地域コード,都道府県,市区町村,総人口（女）,出生数
            R32201,島根県,松江市,105,1""",
    }
    assert rows(files, POPULATION) == [
        ("32", 2021, "estimate", "total", "total", "total", 665),
        ("32201", 2020, "census", "total", "female", "total", 105),
    ]
    assert rows(files, "select area, year, count from raw.births") == [("32", 2021, 4), ("32201", 2021, 1)]


def test_ipss_regional_results(rows):
    files = {
        "kekka.csv": """コード,市などの別,都道府県,市区町村,年,総数,,男,,総人口指数
            ,,,,,総数,0～4歳,総数,0～4歳,
            32201,2,島根県,松江市,2015年,20,2,10,1,100
            32201,2,島根県,松江市,2045年,18,2,9,1,90"""
    }
    assert rows(
        files, "select name, year, count from raw.reference_projections where sex = 'male' and age = 'total'"
    ) == [
        ("ipss2018", 2015, 10),
        ("ipss2018", 2045, 9),
    ]
    assert rows(files, "select distinct area, year, kind from raw.population") == [("32201", 2015, "census")]


@pytest.mark.parametrize(("variant", "name"), [("中", "ipss2017"), ("高", "ipss2017_high_fertility")])
def test_ipss_national_results(rows, variant, name):
    def sheet(year, count):
        return [
            [f"表1-9A　男女年齢5歳階級別人口,年齢構造係数および性比(総人口)：出生{variant}位(死亡中位)推計"],
            ["年齢階級", "人　口（1,000人）", None, "総人口に占める割合（％）"],
            [None, "総　数", "男", "総　数"],
            [year],
            ["    0～ 4", 9.5, count, 50],
            ["   5+", 9.5, 4, 50],
            ["    0～14", 12, 6, 60],
            ["各年10月1日現在.平成27(2015)年は国勢調査による."],
        ]

    files = {"1-9a.xlsx": workbook(a=sheet("(1)平成27(2015)年", 4.567), b=sheet("(2)平成77(2065)年", 4.321))}
    assert rows(
        files,
        "select name, area, year, count from raw.reference_projections where sex = 'male' and age_from = 0",
    ) == [
        (name, "JP", 2015, 4567),
        (name, "JP", 2065, 4321),
    ]


def test_the_labels_of_an_older_census(rows):
    across = {"全域・人口集中地区2015": ("全域", "人口集中地区"), "出生の月": ("総数（出生の月）", "1月")}
    lines = [("人口", "2015年", "32000 島根県", 100, 9, 30, 3)]
    title = "出生の月別人口－都道府県，人口集中地区"
    files = {"a.csv": download("平成27年国勢調査", title, ("表章項目", "時間軸", "地域"), across, lines)}
    assert rows(files, "select count from raw.population") == [(100,)]


def test_a_report_table_that_names_no_nationality(load):
    lines = [(year, "32000 島根県", 1) for year in ("2013年", "2014年")]
    loaded = load({"a.csv": download(REPORT, "", ("時間軸", "地域"), {"表章項目": ("転入超過数",)}, lines)})
    assert dict(loaded.execute("select year, nationality from raw.moves").fetchall()) == {
        2013: "citizen",
        2014: "total",
    }
    assert loaded.execute("select issue from raw.notes").fetchall() == [("nationality_assumed",)]


def test_a_projection_without_its_first_year_is_not_taken_for_a_census(rows, refusal):
    files = {
        "a.csv": "コード,市などの別,都道府県,市区町村,年,総数,\n,,,,,総数,0～4歳\n32000,a,島根県,,2020年,18,2"
    }
    assert "has the years of no edition" in refusal(files)
    assert rows(files | {"a.yml": "constants: {name: cut}"}, "select input_table from raw.files") == [
        ("reference_projections",)
    ]


def test_a_citys_moves_among_municipalities_include_those_between_its_wards(rows):
    items = {"Ａ 人口・世帯": ("A5103_転入者数【人】", "A5104_転出者数【人】")}
    lines = [("2021年度", "01100 札幌市", 90, 80), ("2021年度", "01202 函館市", 5, 7)]
    files = {"a.csv": download("市区町村データ 基礎データ", "", ("調査年", "地域"), items, lines)}
    assert rows(files, "select area, in_migrants, net_migrants from raw.moves") == [
        ("01100", None, 10),
        ("01202", 5, None),
    ]
