"""Areas by name or code, and the hierarchy that the files imply."""

import pytest

from idou.inputs.offices.jp import codes as japan

NAMED = "団体コード,市区町村名,年,人口\n132063,府中市,2020,26\n342084,府中市,2020,4\n322016,松江市,2020,20"
BIRTHS = "select area, count from raw.births"


def test_municipalities_get_names_and_parents_from_a_file(rows):
    query = "select area, name, level, parent from raw.areas semi join raw.population using (area)"
    assert rows({"population.csv": NAMED}, query) == [
        ("13206", "府中市", "municipality", "13"),
        ("32201", "松江市", "municipality", "32"),
        ("34208", "府中市", "municipality", "34"),
    ]


def test_a_name_of_two_cities_is_refused(refusal):
    message = refusal(
        {"population.csv": NAMED, "births.csv": "area,year,count\n松江市,2020,1\n府中市,2020,2"}
    )
    assert (
        "data/births.csv, line 3: area '府中市' is the name of 2 areas: 13206 in 東京都, 34208 in 広島県"
        in message
    )


@pytest.mark.parametrize(
    "files",
    [
        {"births.csv": "area,year,count\n広島県 府中市,2020,2"},
        {"births.csv": "都道府県,市区町村,year,count\n広島県,府中市,2020,2"},
        {"births.csv": "都道府県コード,市区町村コード,year,count\n34,208,2020,2"},
        {"births.csv": "area,year,count\n府中市,2020,2", "births.yml": "within: Hiroshima"},
    ],
)
def test_ways_to_say_which_city(rows, files):
    assert rows({"population.csv": NAMED} | files, BIRTHS) == [("34208", 2)]


def test_a_wards_short_name_does_not_pass_for_tokyos(refusal):
    population = "コード,市区町村,年,人口\n13102,中央区,2020,1\n1101,札幌市中央区,2020,1"
    assert "is the name of 2 areas" in refusal(
        {"population.csv": population, "births.csv": "area,year,count\n中央区,2020,1"}
    )


def test_check_digits_are_settled_for_a_whole_file():
    assert japan.standard_codes(["12203", "12204"]) == {"12203": "12203", "12204": "12204"}
    assert japan.standard_codes(["12203", "131016"]) == {"12203": "01220", "131016": "13101"}
    assert japan.standard_codes(["131017", "48", "13000"]) == {"13000": "13"}


def test_sums_among_municipalities_are_left_out(rows):
    content = "コード,市区町村,年,出生数\n13100,特別区部,2020,3\n13101,千代田区,2020,3\n"
    content += "13300,西多摩郡,2020,1\n13303,瑞穂町,2020,1"
    assert rows({"births.csv": content}, BIRTHS) == [("13101", 3), ("13303", 1)]


@pytest.mark.parametrize(("count", "rest"), [(18, [("32-rest",)]), (19, [])])
def test_some_municipalities_do_not_make_a_prefecture(rows, count, rest):
    content = "area,year,count\n32,2020,1\n" + "".join(f"{32201 + n},2020,1\n" for n in range(count))
    assert (
        rows(
            {"births.csv": content}, "select area from raw.areas where parent = '32' and area not like '322%'"
        )
        == rest
    )


def test_the_users_rows_join_those_from_the_files(rows):
    files = {
        "population.csv": NAMED,
        "areas.csv": "コード,名称,緯度,経度\n32201,松江,35.5,133\n1100,札幌市,43,141",
    }
    assert rows(files, "select area, name, level, parent from raw.areas where lat is not null") == [
        ("01100", "札幌市", "municipality", "01"),
        ("32201", "松江", "municipality", "32"),
    ]


def test_another_countrys_names_and_zeros(rows):
    files = {
        "areas.csv": "area,name,parent\nX,,\n007,Genève,X\n08,Bern,X",
        "births.csv": "area,year,count\n7,2020,1\nBERN,2020,2\nGeneve,2021,3",
    }
    assert rows(files, BIRTHS) == [("007", 1), ("007", 3), ("08", 2)]


def test_a_few_numbered_areas_are_not_japan(rows):
    assert rows({"births.csv": "area,year,count\n1,2020,1\n2,2020,1"}, "select area from raw.areas") == [
        ("1",),
        ("2",),
        ("ALL",),
    ]
