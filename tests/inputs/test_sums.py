"""A total is a row that equals the sum of others, whatever it is called. All figures are synthetic."""

import numpy as np
import pytest

from idou.inputs.sums import parents_by_sums
from tests.support.estat import workbook

TOWNS = dict(zip("abcdefg", np.random.default_rng(0).integers(200, 9000, (7, 4)), strict=True))
PARTS = {"N": "abc", "S": "de", "W": "fg", "U": "abcdefg"}
FIGURES = TOWNS | {whole: sum(TOWNS[part] for part in parts) for whole, parts in PARTS.items()}
TITLE = "吉賀町 地区別人口（住民基本台帳 令和3年4月1日現在）"
DISTRICTS = (
    "select coalesce(name, area), count from raw.population join raw.areas using (area) where sex = 'total'"
)
ISSUES = "select issue from raw.notes where severity = 'warning'"


@pytest.mark.parametrize(
    "order", ["UNabcSdeWfg", "abcNdeSfgWU", "UabcNdeSfgW", "abcdefgNSWU", "UabcdefgNSW", "UNSWabcdefg"]
)
def test_sums_are_found_in_any_order_and_tier(order):
    parents = parents_by_sums(np.array([FIGURES[label] for label in order], dtype=float))
    expected = {part: whole for whole in "NSW" for part in PARTS[whole]} | dict.fromkeys("NSW", "U")
    assert {order[part]: order[whole] for part, whole in parents.items()} == expected


def test_the_regions_after_two_thousand_towns():
    towns = np.random.default_rng(1).integers(300, 90_000, (2000, 4))
    parents = parents_by_sums(np.vstack([towns, towns.reshape(40, 50, 4).sum(axis=1)]).astype(float))
    assert parents == {town: 2000 + town // 50 for town in range(2000)}


@pytest.mark.parametrize("seed", range(20))
def test_small_counts_do_not_add_up_by_chance(seed):
    assert parents_by_sums(np.random.default_rng(seed).integers(1, 400, (60, 3)).astype(float)) == {}


def test_a_towns_own_row_is_no_district_and_a_name_that_ends_in_kei_is_one(rows):
    sheet = f"{TITLE}\n地区,男,女,計\n吉賀町,211,236,447\n柿木,120,131,251\n下余計,34,41,75\n朝倉,57,64,121"
    assert rows({"a.csv": sheet}, f"{DISTRICTS} and level = 'district'") == [
        ("下余計", 75),
        ("朝倉", 121),
        ("柿木", 251),
    ]


def test_two_districts_of_one_name_are_told_apart_by_their_codes(rows):
    sheet = f"{TITLE}\n地区コード,地区,男,女,計\n11,本郷,20,23,43\n12,朝倉,57,64,121\n31,本郷,8,9,17"
    assert sorted(count for _, count in rows({"a.csv": sheet}, DISTRICTS)) == [17, 43, 121]


def test_a_code_that_ends_in_x_or_z_is_an_area(rows):
    sheet = "Population by country\nREF_AREA,TIME_PERIOD,OBS_VALUE\nLUX,2020,63\nMEX,2020,917\nBLZ,2020,41"
    assert rows({"a.csv": sheet}, "select area from raw.population") == [("BLZ",), ("LUX",), ("MEX",)]


def test_old_and_new_boundaries_in_two_files_get_a_warning(rows):
    files = {
        "population_a.csv": "area,year,count\nElm,2011,5200\nFir,2011,3100\nOak,2011,7400",
        "population_b.csv": "area,year,count\nWoods,2011,8310\nOak,2011,7400",
    }
    assert rows(files, ISSUES) == [("same_people",)]


def test_hamamatsu_is_counted_across_its_new_wards(rows):
    counts = {2020: dict.fromkeys(range(22131, 22138), 100), 2025: {22138: 430, 22139: 160, 22140: 90}}
    lines = "".join(f"{ward},{year},{count}\n" for year in counts for ward, count in counts[year].items())
    assert rows(
        {"population.csv": f"area,year,count\n22,2020,9000\n{lines}"},
        "select area, year, count from raw.population where area != '22'",
    ) == [
        ("22130", 2020, 700),
        ("22138", 2025, 430),
        ("22139", 2025, 160),
        ("22140", 2020, 100),
        ("22140", 2025, 90),
    ]


def listed(order, names=None):
    lines = (",".join(map(str, [(names or {}).get(label, label), *FIGURES[label]])) for label in order)
    return {"a.csv": "Population by region\nregion,2017,2018,2019,2020\n" + "\n".join(lines)}


def test_of_two_divisions_of_one_area_the_finer_is_kept(rows):
    files = listed("UNSWadfbegc")
    assert rows(files, "select area from raw.areas where parent = 'U'") == [(town,) for town in TOWNS]
    ((note,),) = rows(files, "select message from raw.notes where issue = 'subtotals_left_out'")
    assert note.startswith("'N', 'S', 'W' hold the same people")


def test_places_of_one_name_are_told_apart_by_their_parents(rows):
    files = listed("UNabcSdeWfg", {"a": "Centre", "e": "Centre"})
    query = "select area, count from raw.population where area like 'Centre%' and year = 2017"
    assert rows(files, query) == [("Centre, N", TOWNS["a"][0]), ("Centre, S", TOWNS["e"][0])]


def test_a_sum_of_scattered_parts_gets_a_warning(rows):
    assert ("total_among_areas",) in rows(listed("UadNfbegc", {"U": "World"}), ISSUES)


def test_larger_areas_in_a_column_of_their_own(rows):
    cells = {label: f"{label}保健所," if label in PARTS else f",{label}町" for label in "NabcSde"}
    lines = "".join(f"{cells[label]},{FIGURES[label][0]},{FIGURES[label][1]}\n" for label in cells)
    sheet = f"保健所・市町村別出生数\n保健所,市町村,2020年,2021年\n{lines}"
    assert rows({"a.csv": sheet}, "select area from raw.areas where parent = 'S保健所'") == [
        ("d町",),
        ("e町",),
    ]


def test_an_area_that_is_marked_as_a_part_lies_in_the_one_above(rows):
    files = listed("NaSW", {"a": "..Aspen"})
    assert rows(files, "select area from raw.areas where parent = 'N'") == [("..Aspen",), ("N-rest",)]


def test_sheets_with_the_same_table_are_areas(rows):
    def sheet(label):
        return [["Población por sexo"], ["Año", "Varones", "Mujeres"], [2020, *FIGURES[label][:2].tolist()]]

    files = {"a.xlsx": workbook(Norte=sheet("N"), Sur=sheet("S"))}
    found = rows(files, "select area, count from raw.population where sex = 'male'")
    assert found == [("Norte", FIGURES["N"][0]), ("Sur", FIGURES["S"][0])]
    assert ("areas_assumed",) in rows(files, ISSUES)
