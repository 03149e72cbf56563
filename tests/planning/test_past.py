"""Partners, social change and vital rates on a few rows, and the counts beside a table's subject."""

import pytest
from pytest import approx

AREAS = """
    area,name,level,parent
    X,,country,
    P,,province,X
    Q,,province,X
    R,,province,X
    p1,,town,P
    p2,,town,P
    p3,,town,P
    q1,,town,Q
    q2,,town,Q
    r1,,town,R
"""


@pytest.fixture(scope="module")
def moved(compiled):
    flows = """
        origin,destination,year,age,count
        p1,p2,2020,20-24,30
        p1,p2,2020,total,40
        p2,p1,2020,total,25
        p1,q1,2020,20-24,5
        p1,other:P,2020,20-24,7
        p1,other:Q,2020,20-24,11
        p1,other:R,2020,20-24,13
        p1,q1,2020,total,5
        p1,other:P,2020,total,7
        p1,other:Q,2020,total,11
        p1,other:R,2020,total,13
        other:R,p1,2020,total,3
        unknown,p1,2020,total,60
        p1,q1,2021,total,5
        p1,Q,2021,total,20
        p1,R,2021,total,9
        R,p1,2021,total,4
    """
    abroad = "area,year,entries,exits\np1,2020,8,2"
    return compiled({"areas.csv": AREAS, "flows.csv": flows, "international.csv": abroad})


def partners(built, year):
    query = "from migration_by_partner where area = 'p1' and year = ?"
    keys = ("partner", "partner_kind", "age_from", "in_migrants", "out_migrants")
    return {tuple(row[key] for key in keys) for row in built.rows(query, year)}


def test_each_move_is_with_one_partner_of_any_level(moved):
    assert partners(moved, 2020) == {
        ("p2", "area", 20, 0, 30),
        ("p2", "area", None, 0, 10),
        ("p2", "area", 0, 25, 0),
        ("q1", "area", 20, 0, 5),
        ("other:P", "rest_of_area", 20, 0, 7),
        ("other:Q", "rest_of_area", 20, 0, 11),
        ("R", "area", 20, 0, 13),
        ("R", "area", 0, 3, 0),
        ("unknown", "unknown", 0, 60, 0),
        ("abroad", "abroad", 0, 8, 2),
    }


def test_a_larger_area_is_a_partner_less_its_listed_parts(moved):
    assert partners(moved, 2021) == {
        ("q1", "area", 0, 0, 5),
        ("other:Q", "rest_of_area", 0, 0, 15),
        ("R", "area", 0, 4, 9),
    }


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([f"p1,R,{month},,,10" for month in range(1, 13)], {("R", 0, None, 120)}),
        (["p1,R,,,total,100", "p1,R,,,20-24,20"], {("R", 20, None, 20), ("R", None, None, 80)}),
        (["p1,R,,,20-24,20", "R,p1,,,total,70"], {("R", 20, 0, 20), ("R", 0, 70, 0)}),
        (["p1,q1,,,20-24,5", "p1,Q,,,total,200"], {("q1", 20, 0, 5), ("other:Q", 0, None, 195)}),
        (["p1,R,,female,,10"], set()),
        (["p1,R,,female,,10", "p1,R,,male,,10", "R,p1,,,,7"], {("R", 0, 7, 20)}),
        (["p1,q1,,,,x", "p1,Q,,,,10"], {("q1", 0, 0, None), ("other:Q", 0, None, None)}),
        (["p1,Q,,,,20", "p1,X,,,,100"], {("Q", 0, None, 20), ("other:X", 0, None, 80)}),
    ],
)
def test_moves_with_a_larger_area_are_neither_lost_nor_doubled(compiled, rows, expected):
    flows = "\n".join(["year,origin,destination,month,sex,age,count", *(f"2020,{row}" for row in rows)])
    found = compiled({"areas.csv": AREAS, "flows.csv": flows}).rows(
        """
            select partner, age_from, in_migrants, out_migrants from migration_by_partner where area = 'p1'
            and sex = 'total'
        """
    )
    assert {tuple(row.values()) for row in found} == expected


def test_a_net_with_unknown_origins_has_its_caveat_and_warns_if_they_turn_it(moved):
    for mart in ("area_migration", "recorded_change"):
        row = moved.row(f"from {mart} where area = 'p1' and year = 2020")
        assert row["net_migrants"] == 12 and "Among known places the net is -48" in row["caveat"]
    query = """
        select severity from intermediate.int_indicator_issues where issue like '%unknown_end' and area =
        'p1'
    """
    assert moved.value(query) == "warning"


def test_social_change_needs_the_moves_abroad(moved):
    query = "select year, (social_change, social_change_source) from recorded_change where area = 'p1'"
    assert moved.mapping(query) == {2020: (18, "moves"), 2021: (None, None)}


def test_fertility_is_direct_or_borrows_ages_and_few_births_are_pooled(compiled):
    women, rates = {"P": 1000, "p1": 100}, {20: 0.05, 25: 0.1, 30: 0.15}
    years = {2018: 12, 2019: 18, 2020: 60}
    files = {
        "areas.csv": AREAS,
        "population.csv": [
            {"area": area, "year": year, "kind": "register", "sex": sex, "age": age, "count": count}
            for area, count in women.items()
            for year in years
            for sex in ("male", "female")
            for age in (*(f"{first}-{first + 4}" for first in range(0, 95, 5)), "95+")
        ],
        "births.csv": [
            {"area": "P", "year": 2020, "mother_age": f"{age}-{age + 4}", "count": 1000 * rates.get(age, 0)}
            for age in range(15, 50, 5)
        ]
        + [{"area": "p1", "year": year, "count": births} for year, births in years.items()],
        "deaths.csv": "area,year,count\nP,2020,500",
    }
    built = compiled(files)
    own, town = (built.row("from vital_rates where area = ? and year = 2020", area) for area in women)
    assert (own["total_fertility_rate"], own["crude_birth_rate"], own["crude_death_rate"]) == approx(
        (1.5, 7.5, 12.5)
    )
    assert (own["fertility_source"], own["is_pooled"]) == ("births_by_age", False)
    # At the province's rates, the town has 30 births a year.
    assert (town["total_fertility_rate"], town["crude_birth_rate"]) == approx((1.5, 15))
    assert town["fertility_source"] == "borrowed_ages" and "pooled over 2018-2020" in town["caveat"]


@pytest.mark.parametrize(
    ("name", "text", "households", "social_change", "people"),
    [
        (
            "a.csv",
            "津和野町 地区別人口・世帯数 令和2年\n地区,世帯数,男,女\n東,10,14,12\n西,5,4,6",
            [5, 10],
            [],
            36,
        ),
        ("a.csv", "津和野町の人口動態\n年,転入,転出,社会増減\n2020,20,30,△8", [], [-8], None),
        ("a.csv", "津和野町の人口動態\n年,出生,死亡,社会増減\n2020,20,30,△8", [], [-8], None),
        ("population.csv", "area,year,sex,count,households\nA,2020,male,9,\nA,2020,total,20,7", [7], [], 29),
        ("households_and_people.csv", "area,year,population,households\nA,2020,20,7", [7], [], 20),
        (
            "households.csv",
            "津和野町 住民基本台帳 令和2年\n地区,世帯数,一般世帯数,男,女\n東,10,9,14,12\n西,5,5,4,6",
            [5, 9],
            [],
            36,
        ),
        # Those of movers or of citizens are a part, and a bad cell or a second count costs only that column.
        ("moves.csv", "area,year,net_migrants,households\nA,2020,9,3", [], [], None),
        ("a.csv", "津和野町の人口\n年,世帯数,日本人男,日本人女\n2020,8,9,11", [], [], 20),
        ("a.csv", "津和野町の人口\n年,世帯数,男,女\n2019,東に含む,9,11\n2020,8,9,11", [], [], 40),
        ("a.csv", "津和野町の人口動態\n年,月,世帯数,出生,死亡\n2020,1,8,1,1\n2020,2,9,1,1", [], [], None),
        # Households that stand on every row, or beside thousands of people, may mean anything.
        ("population.csv", "area,year,age,count,households\nA,2020,0-4,9,3\nA,2020,5+,9,4", [], [], 18),
        (
            "population.csv",
            "Population (thousands)\narea,year,population,households\nA,2020,2,900",
            [],
            [],
            2000,
        ),
    ],
)
def test_counts_beside_the_subject_are_read_and_leave_it_alone(
    load, name, text, households, social_change, people
):
    raw = load({name: text})
    found = [
        raw.sql(f"select count from raw.{table} where count is not null order by 1").fetchall()
        for table in ("households", "social_change")
    ]
    assert found == [[(count,) for count in each] for each in (households, social_change)]
    assert raw.sql("select sum(count) from raw.population").fetchall() == [(people,)]


def test_households_that_two_sheets_dispute_are_left_out_with_a_warning(load):
    sheet = "area,year,count,households\nA,2020,20,{}\nB,2020,30,9"
    raw = load({"population_1.csv": sheet.format(7), "population_2.csv": sheet.format(8)})
    assert raw.sql("select area, count from raw.households").fetchall() == [("B", 9)]
    assert raw.sql("select issue from raw.notes where severity = 'warning'").fetchall() == [
        ("beside_not_read",)
    ]


def test_one_town_s_table_warns_of_its_partners_totals(moved):
    query = "select area from intermediate.int_indicator_issues where issue = 'flows_are_of_one_area'"
    assert sorted(moved.column(query)) == ["p2", "q1"]


def test_the_census_s_households_are_read_without_the_people_in_them(load):
    download = """
        "統計名：","令和２年国勢調査 人口等基本集計"
        "表題：","世帯の種類別世帯数及び世帯人員－全国，都道府県"

        "表章事項","時間軸（年次）","全国，都道府県 コード","全国，都道府県","/世帯の種類","総数","一般世帯"
        "世帯数【世帯】","2020年","32000","島根県","","270","269"
        "世帯人員【人】","2020年","32000","島根県","","671","642"
    """
    raw = load({"synthetic.csv": download})
    assert raw.sql("select area, kind, count from raw.households").fetchall() == [("32", "census", 270)]
    assert raw.sql("from raw.population").fetchall() == []
