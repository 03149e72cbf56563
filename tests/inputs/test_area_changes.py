"""Old years on today's boundaries."""

import pytest

from tests.support.estat import download

CHAIN = "old_area,new_area,year\nA,C,2003\nB,C,2003\nC,E,2008\nD,E,2008"
MERGER = "old_area,new_area,year\nA,C,2003\nB,C,2003"
COUNTS = "select area, year, count from raw.population"
WARNINGS = "select issue, area from raw.notes where severity = 'warning'"


def population(*lines, header="area,year,count", changes=MERGER):
    return {"population.csv": "\n".join([header, *lines]), "area_changes.csv": changes}


def test_a_chain_of_mergers(rows):
    files = population(
        "A,2000,1", "B,2000,2", "D,2000,4", "Z,2000,9", "C,2005,10", "D,2005,20", "E,2010,50", changes=CHAIN
    )
    assert rows(files, COUNTS) == [("E", 2000, 7), ("E", 2005, 30), ("E", 2010, 50), ("Z", 2000, 9)]
    assert rows(files, "select area from raw.areas") == [("ALL",), ("E",), ("Z",)]
    assert rows(files, WARNINGS) == []


def test_an_area_that_takes_in_another_and_a_part_that_moves(rows):
    changes = "old_area,new_area,year,share\nA,B,2003,\nB,B,2008,0.75\nB,C,2008,0.25"
    lines = ["A,2000,4", "B,2000,8", "C,2000,1", "B,2005,20", "C,2005,2", "B,2010,16", "C,2010,8"]
    assert rows(population(*lines, changes=changes), COUNTS) == [
        ("B", 2000, 9), ("B", 2005, 15), ("B", 2010, 16), ("C", 2000, 4), ("C", 2005, 7), ("C", 2010, 8),
    ]  # fmt: skip


def test_events_in_the_year_of_a_merger_add_up(rows):
    files = {"births.csv": "area,year,count\nA,2003,1\nB,2003,2\nC,2003,4", "area_changes.csv": MERGER}
    assert rows(files, "select area, count from raw.births") == [("C", 7)]


def test_age_groups_are_aligned_and_subtotals_not_added(rows):
    lines = [
        "A,2000,0-4,1",
        "A,2000,5-9,2",
        "A,2000,0-9,3",
        "A,2000,10-14,4",
        "A,2000,15+,8",
        "A,2000,unknown,1",
    ]
    files = population(
        *lines, "B,2000,0-4,10", "B,2000,5-9,20", "B,2000,10+,40", header="area,year,age,count"
    )
    assert rows(files, "select age, age_from, age_to, count from raw.population") == [
        ("0-4", 0, 4, 11), ("10+", 10, None, 52), ("5-9", 5, 9, 22), ("unknown", None, None, 1),
    ]  # fmt: skip


def test_a_sum_that_lacks_a_part_is_not_passed_off_as_the_whole(rows):
    lines = [
        "A,1995,total,1",
        "A,2000,total,3",
        "A,2000,male,1",
        "B,2000,total,5",
        "A,2001,total,",
        "B,2001,total,5",
    ]
    files = population(*lines, header="area,year,sex,count")
    assert rows(files, "select year, sex, count from raw.population") == [
        (2000, "total", 8),
        (2001, "total", None),
    ]
    assert rows(files, WARNINGS) == [("not_restated", "C")] * 2


def test_a_file_already_on_todays_boundaries_is_not_added_to(rows, refusal):
    files = population("A,2000,1", "B,2000,2") | {"population_new.csv": "area,year,count\nC,2000,3"}
    assert "is the sum of the areas that later became it" in refusal(files)
    assert rows(files | {"population_new.yml": "priority: -1"}, COUNTS) == [("C", 2000, 3)]


def test_counts_for_the_successor_alone_are_flagged(rows):
    assert rows(population("C,2000,3"), WARNINGS) == [("assumed_restated", None)]


@pytest.mark.parametrize(
    ("diagonal", "within"), [("", []), ("A,A,2000,100\nZ,Z,2000,50", [("C", "C", 103), ("Z", "Z", 50)])]
)
def test_flows_between_merged_areas_become_internal(rows, diagonal, within):
    flows = "origin,destination,year,count\nA,B,2000,1\nB,A,2000,2\nA,Z,2000,4\n"
    flows += "B,Z,2000,8\nZ,B,2000,16\nother:A,Z,2000,32\n"
    files = {"flows.csv": flows + diagonal, "area_changes.csv": MERGER}
    assert rows(files, "select origin, destination, count from raw.flows") == sorted(
        [("C", "Z", 12), ("Z", "C", 16), ("other:C", "Z", 32), *within]
    )


def test_merged_moves_keep_only_their_net_count(rows):
    files = {
        "moves.csv": "area,year,in_migrants,out_migrants\nA,2000,5,3\nB,2000,4,1\nOld,2000,7,6",
        "area_changes.csv": MERGER + "\nOld,New,2003",
    }
    assert rows(files, "select area, in_migrants, out_migrants, net_migrants from raw.moves") == [
        ("C", None, None, 5),
        ("New", 7, 6, 1),
    ]


def test_rates_carry_over_only_a_change_of_code(rows):
    files = {
        "life_tables.csv": "area,year,age,mx\nA,2000,0,0.1\nB,2000,0,0.2\nOld,2000,0,0.3",
        "area_changes.csv": MERGER + "\nOld,New,2003",
    }
    assert rows(files, "select area, mx from raw.life_tables") == [("New", 0.3)]
    assert rows(files, WARNINGS) == [("not_restated", None)]


def test_a_projection_on_old_boundaries_is_restated_in_all_its_years(rows):
    lines = "name,area,year,count\nold,A,2030,1\nold,B,2030,2\nnew,C,2030,4"
    files = {"reference_projections.csv": lines, "area_changes.csv": MERGER}
    assert rows(files, "select name, area, count from raw.reference_projections") == [
        ("new", "C", 4),
        ("old", "C", 3),
    ]


def test_a_census_table_implies_the_mergers_since_2000(rows):
    areas = {"32201 松江市": 9, "3220B （旧：松江市）": 7, "32301 （旧：鹿島町）": 2, "32202 浜田市": 5}
    lines = [("2020年", area, count) for area, count in areas.items()]
    files = {
        "FEH.csv": download("国勢調査", "人口", ("時間軸", "地域"), {"表章事項": ("人口",)}, lines),
        "population.csv": "area,year,count\n32201,2000,8\n32301,2000,3\n32201,2010,10",
    }
    assert rows(files, COUNTS + " where area like '32_01'") == [
        ("32201", 2000, 11),
        ("32201", 2010, 10),
        ("32201", 2020, 9),
    ]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (population("A,2010,1", "C,2010,5"), "line 2: area 'A' has a count for 2010, but ended in 2003"),
        (
            population(changes="old_area,new_area,year\nA,B,2003\nA,C,2003"),
            "line 2: the shares of old_area 'A' in 2003 add up to 2",
        ),
        (
            population(changes="old_area,new_area,year\nA,B,2003\nB,A,2003"),
            "changes into itself by way of others",
        ),
        (population() | {"areas.csv": "area\nY\nZ"}, "new_area 'C' is not a known area"),
    ],
)
def test_bad_changes(refusal, files, message):
    assert message in refusal(files)


def test_the_demos_parishes_add_up_to_their_district(demo):
    truth = str(demo.root / "truth" / "synthetic_population.parquet")
    assert demo.value("""
        select sum(population) from populations
        where area = 'ZZ33' and year = 1985 and nationality = 'total' and sex = 'total'
    """) == pytest.approx(
        demo.value("select sum(count) from read_parquet(?) where area = 'ZZ33' and year = 1985", truth)
    )
