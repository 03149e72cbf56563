"""Japan's resident register: its real workbooks against figures read from them separately, and small ones."""

import duckdb
import pytest

from idou.inputs.files import find_files
from idou.inputs.loader import load_inputs
from tests.support import real_data, write_files
from tests.support.estat import workbook

EVENTS = """
    select 'births' as event, area, year, nationality, count from raw.births
    union all select 'deaths', area, year, nationality, count from raw.deaths
    union all select event, area, year, nationality, count
    from raw.moves unpivot (count for event in (in_migrants, out_migrants, net_migrants))
    union all select event, area, year, nationality, count
    from raw.international unpivot (count for event in (entries, exits))
"""
FINDINGS = "select distinct severity, issue from raw.notes"


def downloads(*names):
    return {name.split("/")[-1]: real_data(f"japan/{name}").read_bytes() for name in names}


@pytest.fixture(scope="module")
def register(tmp_path_factory):
    """The year 2019 with the count that ends it. That workbook by age has bare ages and starred names."""
    files = downloads("register/2003ssjin.xls", "register/2004ssnen.xls")
    connection = duckdb.connect()
    load_inputs(connection, find_files(write_files(tmp_path_factory.mktemp("register"), files) / "data"))
    return lambda query: connection.execute(f"select * from ({query}) order by all").fetchall()


def test_a_town_has_its_events_in_the_year_before_the_count(register):
    counts = {"births": 38, "deaths": 148, "entries": 17, "in_migrants": 193, "out_migrants": 254}
    found = register(f"select event, count from ({EVENTS}) where area = '32501' and year = 2019")
    assert counts.items() <= dict(found).items()
    assert register(
        "select year, kind, count from raw.population where (area, sex, age) = ('32501', 'total', 'total')"
    ) == [(2020, "register", 7251)]
    assert register(FINDINGS) == [("note", "counted_on")]


def test_every_municipality_has_all_its_ages(register):
    assert register("""
        select groups, count(*) from (
            select area, count(count) as groups from raw.population join raw.areas using (area)
            where level = 'municipality' and sex = 'female' and age != 'total' group by area
        ) group by groups
    """) == [(21, 1741)]


def test_the_municipalities_add_up_to_the_workbooks_own_total(register):
    assert register("""
        select level, sum(count) from raw.population join raw.areas using (area)
        where level != 'ward' and sex = 'total' and age = 'total' group by level
    """) == [("municipality", 127_138_033), ("prefecture", 127_138_033)]


@pytest.mark.parametrize(
    ("name", "area", "year", "nationality", "counts"),
    [
        ("8001tjin.xls", "13", 1980, "citizen", {("total", "total"): 11_357_337}),
        ("9504snen.xls", "32201", 1995, "citizen", {("total", "total"): 143_062, ("female", "20-24"): 4932}),
        ("0503sjin.xls", "01100", 2005, "citizen", {("total", "total"): 1_856_442}),
        ("2007nsjin.xls", "32201", 2020, "citizen", {("total", "total"): 200_363}),
        ("2212gsnen.xlsx", "32201", 2022, "foreign", {("total", "total"): 1462, ("female", "20-24"): 104}),
    ],
)
def test_other_years_and_forms(rows, name, area, year, nationality, counts):
    query = f"select year, kind, nationality, sex, age, count from raw.population where area = '{area}'"
    found = rows(downloads(f"downloads/{name}"), query)
    assert {row[:3] for row in found} == {(year, "register", nationality)}
    assert counts.items() <= {row[3:5]: row[5] for row in found}.items()


def book(title, years, items, *rows):
    header = ["団体コード", "都道府県名", "市区町村名", *years]
    return workbook(a=[[title], header, [None] * 3 + items, *rows])


def calendar_book(years=("令和2年", "令和元年")):
    items = [
        "人口",
        "転入者数（国内）",
        "転入者数（国外）",
        "転入者数（計）",
        "出生者数",
        "転出者数（国内）",
        "転出者数（国外）",
    ]
    return book(
        "令和2年1月1日住民基本台帳人口・世帯数、人口動態（総計）",
        years,
        items,
        ["320005", "島根県", None, 900, 50, 5, 55, 9, 60, 3],
        ["325015", "島根県", "鹿足郡津和野町", 100, 10, 2, 12, 1, 14, 1],
    )


@pytest.mark.parametrize("years", [("令和2年", "令和元年"), ()])
def test_moves_abroad_and_within_a_prefecture_are_no_internal_moves_of_it(rows, years):
    assert rows({"a.xlsx": calendar_book(years)}, f"select area, year, event, count from ({EVENTS})") == [
        ("32", 2019, "births", 9), ("32", 2019, "entries", 5), ("32", 2019, "exits", 3),
        ("32", 2019, "net_migrants", -10),
        ("32501", 2019, "births", 1), ("32501", 2019, "entries", 2), ("32501", 2019, "exits", 1),
        ("32501", 2019, "in_migrants", 10), ("32501", 2019, "out_migrants", 14),
    ]  # fmt: skip


def test_a_fiscal_year_does_not_pass_for_a_calendar_year(rows):
    items = ["人口", "転入者数", "出生者数", "転出者数"]
    row = ["320005", "島根県", None, 900, 50, 9, 60]
    files = {"a.xlsx": book("平成2年3月31日人口・世帯数", ["平成2年", "平成元年度"], items, row)}
    assert rows(files, EVENTS) == [
        ("births", "32", 1989, "citizen", 9),
        ("net_migrants", "32", 1989, "citizen", -10),
    ]
    assert rows(files, FINDINGS) == [
        ("note", "citizens_only"), ("note", "counted_on"),
        ("warning", "fiscal_year"), ("warning", "moves_include_abroad"),
    ]  # fmt: skip


@pytest.mark.parametrize(("side", "births"), [("", 8), ("priority: 0", 9)])
def test_the_registers_events_give_way_unless_a_side_file_says_otherwise(rows, side, births):
    files = {"a.xlsx": calendar_book(), "births.csv": "area,year,count\n32,2019,8\n"}
    files |= {"births.yml": "priority: -50"} | ({"a.yml": side} if side else {})
    assert rows(files, "select count from raw.births where area = '32'") == [(births,)]


def test_ages_need_their_unit_only_once_and_a_name_may_have_a_star(rows):
    text = (
        "平成27年1月1日住民基本台帳の年齢別の表,,,,,,\n団体コード,都道府県名,性別,0歳,1,2～9,10以上\n"
        "310000,鳥取県,計,1,2,3,4\n320005,島根県＊,計,5,6,7,8\n"
    )
    assert rows({"a.csv": text}, "select age, count from raw.population where area = '32'") == [
        ("0", 5), ("1", 6), ("10+", 8), ("2-9", 7),
    ]  # fmt: skip


def test_a_town_that_became_a_city_is_one_area(rows):
    def year(number, code, name, count):
        title = f"平成{number}年1月1日住民基本台帳人口（総計）"
        return book(title, ["人口"], ["男", "女"], [code, "福岡県", name, count, count])

    files = {"a.xlsx": year(30, "403059", "筑紫郡那珂川町", 7), "b.xlsx": year(31, "402311", "那珂川市", 8)}
    assert rows(files, "select distinct area, year, count from raw.population") == [
        ("40231", 2018, 7),
        ("40231", 2019, 8),
    ]
