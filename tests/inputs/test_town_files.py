"""A municipality's own files: its register by district, its events, and its open data."""

import pytest

from idou.inputs.words.days import Day, day_in_name
from tests.support import real_data
from tests.support.estat import workbook

POPULATION = "select area, year, kind, sex, age, count from raw.population"
TREE = "select area, level, parent from raw.areas where level = 'district'"
WARNINGS = "select distinct issue from raw.notes where severity = 'warning'"
EVENTS = "津和野町の人口動態\n年次,出生,死亡,自然増減,転入,転出,社会増減\n令和2年,23,162,-139,190,230,-40\n"
OFFICIAL = "令和2年1月1日住民基本台帳人口（総計）\n"
OFFICIAL += "団体コード,都道府県名,市区町村名,人口\n325015,島根県,鹿足郡津和野町,9\n"
DISTRICTS = "地区,性別,年齢,人口\n東地区,男,0歳,14\n青原,男,0歳,3\n"


def test_events_are_of_the_town_in_the_title(rows):
    query = """
        select area, year, births.count, deaths.count, in_migrants, out_migrants
        from raw.births join raw.deaths using (area, year) join raw.moves using (area, year)
    """
    assert rows({"人口動態.csv": EVENTS}, query) == [("津和野町", 2020, 23, 162, 190, 230)]
    assert rows({"人口動態.csv": EVENTS}, WARNINGS) == []
    assert rows({"人口動態.csv": EVENTS, "b.csv": OFFICIAL}, query) == [("32501", 2020, 23, 162, 190, 230)]


@pytest.mark.parametrize(
    ("title", "town"),
    [
        ("四日市市の人口動態", "四日市市"),
        ("令和2年　十日町市　出生数", "十日町市"),
        ("出生数の推移（横浜市青葉区）", "横浜市青葉区"),
        ("第3表 大町町における出生", "大町町"),
    ],
)
def test_a_towns_name_in_a_title(rows, title, town):
    assert rows({"a.csv": f"{title}\n年,出生数\n2020,5\n"}, "select area from raw.births") == [(town,)]


@pytest.mark.parametrize(
    "title", ["本町の出生数", "市町村別出生数", "東地区の出生数", "松江市 出雲市 出生数"]
)
def test_a_title_that_names_no_one_town(refusal, title):
    assert "needs the column area" in refusal({"a.csv": f"{title}\n年,出生数\n2020,5\n"})


def test_net_moves_are_read_where_they_are_all_there_is(rows):
    files = {"a.csv": "津和野町の人口動態\n年,出生,社会増減\n2020,5,△40\n"}
    assert rows(files, "select net_migrants from raw.moves") == [(-40,)]


def test_a_fiscal_year_is_a_warning_unless_its_months_give_the_calendar_year(rows):
    assert rows({"a.csv": EVENTS.replace("年次", "年度")}, WARNINGS) == [("fiscal_year",)]
    monthly = {
        "a.csv": "津和野町の出生数\n年度,4月,12月,1月,3月\n令和2年度,1,2,3,4\n",
        "a.yml": "table: births",
    }
    assert rows(monthly, "select year, month, count from raw.births") == [
        (2020, 4, 1), (2020, 12, 2), (2021, 1, 3), (2021, 3, 4),
    ]  # fmt: skip
    assert rows(monthly, WARNINGS) == []


def test_a_register_with_districts_down_the_side(rows):
    text = "住民基本台帳人口（各年4月1日現在）\n地区,年,性別,年齢,人口\n"
    text += "東地区,令和1年,男,0歳,14\n青原,令和1年,男,0歳,3\n"
    assert rows({"a.csv": text}, POPULATION) == [
        ("東地区", 2019, "register", "male", "0", 14),
        ("青原", 2019, "register", "male", "0", 3),
    ]


def test_a_district_holds_for_the_blanks_under_it(rows):
    text = "地区名,基準日,性別,人口\n青原,2020/4/1,男,1\n,2020/4/1,女,2\n日原,2020/4/1,男,3\n"
    assert rows({"住基.csv": text}, "select area, year, sex, count from raw.population") == [
        ("日原", 2020, "male", 3), ("青原", 2020, "female", 2), ("青原", 2020, "male", 1),
    ]  # fmt: skip


def test_a_workbook_with_districts_across_and_a_sheet_a_year(rows):
    def year(number, boys):
        return [
            [f"地区別・年齢別人口（住民基本台帳 令和{number}年4月1日現在）"],
            ["年齢", "東地区", None, "青原", None, "合計", None],
            [None, "男", "女", "男", "女", "男", "女"],
            ["0歳", boys, 1, 2, 3, boys + 2, 4],
        ]

    files = {"a.xlsx": workbook(R1=year(1, 14), R2=year(2, 13))}
    assert rows(files, f"{POPULATION} where sex = 'male'") == [
        ("東地区", 2019, "register", "male", "0", 14), ("東地区", 2020, "register", "male", "0", 13),
        ("青原", 2019, "register", "male", "0", 2), ("青原", 2020, "register", "male", "0", 2),
    ]  # fmt: skip
    assert rows(files, "select issue, year from raw.notes") == [("counted_on", 2019), ("counted_on", 2020)]


def test_the_date_and_the_kind_may_be_in_the_files_name(rows):
    files = {"住基人口_R2.4.1.csv": DISTRICTS, "住基人口_20210401.csv": DISTRICTS}
    assert rows(files, "select distinct year, kind from raw.population") == [
        (2020, "register"),
        (2021, "register"),
    ]
    assert rows(files, WARNINGS) == []


def test_districts_of_no_stated_kind_are_the_register_with_a_warning(rows):
    files = {"人口2021.csv": DISTRICTS}
    assert rows(files, "select distinct kind from raw.population") == [("register",)]
    assert rows(files, WARNINGS) == [("register_assumed",)]


@pytest.mark.parametrize(
    ("name", "day"),
    [
        ("平成31年3月末", Day(2019, 3, 31)),
        ("H310401", Day(2019, 4, 1)),
        ("jinko_2020-04-01", Day(2020, 4, 1)),
        ("jinko202004", Day(2020)),
        ("令和元年", Day(2019)),
        ("aoba1909", None),
        ("aoba2009", None),
        ("2019-2023", None),
    ],
)
def test_dates_in_names(name, day):
    assert day_in_name(name) == day


def test_sums_of_districts_are_no_districts(rows):
    text = (
        "津和野町 住民基本台帳人口 令和2年4月1日現在\n町名,フリガナ,世帯数,男,女\n"
        "津和野町合計,ゴウケイ,9,7,7\n"
        "青原,アオハラ,3,1,2\n日原,ニチハラ,3,2,1\n日原地区計,ケイ,6,3,3\n後田,ウシロダ,3,4,4\n"
        "資料：税務住民課\n"
    )
    assert rows({"a.csv": text}, TREE) == [
        (name, "district", "津和野町") for name in ("後田", "日原", "青原")
    ]
    assert rows({"a.csv": text}, WARNINGS) == []


@pytest.mark.parametrize("more", [{"人口動態.csv": EVENTS}, {"住基2020.yml": "within: 32501"}])
def test_districts_go_under_their_town(rows, more):
    files = {"住基2020.csv": DISTRICTS, "b.csv": OFFICIAL} | more
    assert rows(files, TREE) == [("東地区", "district", "32501"), ("青原", "district", "32501")]


def test_a_town_with_its_districts_is_not_the_top_area(rows):
    files = {"住基2020.csv": DISTRICTS, "人口動態.csv": EVENTS}
    assert rows(files, "select area, parent from raw.areas where level = 'municipality'") == [
        ("津和野町", "ALL")
    ]


def test_districts_of_no_town_are_refused_among_official_areas(refusal):
    assert "`within: CODE` in data/住基2020.csv.yml" in refusal(
        {"住基2020.csv": DISTRICTS, "b.csv": OFFICIAL}
    )


def test_two_towns_may_each_have_a_district_of_one_name(rows):
    files = {"津和野町_住基2020.csv": DISTRICTS, "吉賀町_住基2020.csv": DISTRICTS.replace("青原", "柿木")}
    assert [row[0] for row in rows(files, TREE)] == ["吉賀町-東地区", "柿木", "津和野町-東地区", "青原"]


def test_listed_areas_keep_their_codes(rows):
    files = {"住基2020.csv": DISTRICTS, "areas.csv": "area,name\nD1,東地区\nD2,青原\n"}
    assert rows(files, "select area, count from raw.population") == [("D1", 14), ("D2", 3)]


def test_a_region_beside_municipalities_is_no_district(rows):
    files = {"population.csv": "市町村名,地区,年,人口\n松江市,出雲,2020,5\n浜田市,石見,2020,3\n"}
    assert rows(files, "select area from raw.population") == [("松江市",), ("浜田市",)]


def test_meguros_open_data(rows):
    name = "131105_population_20170401.csv"
    files = {name: real_data(f"japan/downloads/{name}").read_bytes()}
    found = rows(files, f"{POPULATION} where area = '駒場一丁目'")
    assert {row[1:3] for row in found} == {(2017, "register")}
    counts = {("total", "total"): 3995, ("male", "0-4"): 65, ("female", "85+"): 107, ("male", "unknown"): 0}
    assert counts.items() <= {row[3:5]: row[5] for row in found}.items()
    assert {row[2] for row in rows(files, TREE)} == {"13110"}
    assert rows(files, WARNINGS) == []


@pytest.mark.parametrize(
    "header",
    [
        "全国地方公共団体コード,地域コード,地方公共団体名,調査年月日,地域名,総人口,0-4歳の男性,5歳以上の女性,世帯数",
        "localGovernmentCode,areaCode,localGovernmentName,surveyDate,areaName,totalPopulation,male0-4,femaleOver5,households",
        "city_code,region_code,city_name,date,region_name,population,age_0_to_4_male,age_5_over_female,note",
    ],
)
def test_open_data_under_other_headers(rows, header):
    files = {"a.csv": f"{header}\n325015,1,島根県津和野町,2020/4/1,青原,9,4,5,3\n"}
    assert rows(files, POPULATION) == [
        ("青原", 2020, "register", *row)
        for row in (("female", "5+", 5), ("male", "0-4", 4), ("total", "total", 9))
    ]
    assert rows(files, "select name, parent from raw.areas where area = '32501'") == [("津和野町", "32")]


def test_yokohamas_towns_with_a_side_file_for_the_year(rows):
    files = {"aoba1909.csv": real_data("japan/downloads/aoba1909.csv").read_bytes()}
    files["aoba1909.yml"] = "table: population\nconstants: {year: 2019, kind: register}\nwithin: 14117"
    query = "select parent, sum(count) from raw.population join raw.areas using (area) where age = 'total'"
    assert rows(files, f"{query} and sex = 'male' group by parent") == [("14117", 149_882)]
