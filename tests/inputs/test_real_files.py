"""Japan's official files, unedited, against the tidy tables made from them and published figures."""

import re
from collections import defaultdict

import pytest
from pytest import approx

from idou.inputs.files import DataFile
from idou.inputs.reader import read_file
from idou.inputs.words.ages import age_bounds
from tests.support import files_of, read_csv, real_data

WIDE = "net_migration_1954_2021_wide.csv"
CENSUS_2020 = "year = 2020 and kind = 'census' and nationality = 'total' and sex = 'total'"


@pytest.mark.parametrize(
    ("table", "keys", "value"),
    [
        ("population", "area, year, kind, nationality, sex", "count"),
        ("births", "area, year, sex", "count"),
        ("deaths", "area, year, sex", "count"),
        ("moves", "area, year, nationality, sex", "in_migrants"),
        ("moves", "area, year, nationality, sex", "out_migrants"),
        ("moves", "area, year, nationality, sex", "within_area"),
        ("international", "area, year, nationality, sex", "entries"),
        ("international", "area, year, nationality, sex", "exits"),
    ],
)
def test_the_counts_are_those_of_the_tidy_files(official, table, keys, value):
    age = "mother_age" if table == "births" else "age"
    tidy = read_csv(real_data(f"japan/tidy/{table}.csv"))
    query = f"select {keys}, {age}_from, {age}_to, {value} from raw.{table} where {age} != 'unknown'"
    given = defaultdict(list)
    for row in official.rows(query):
        *key, first, last, count = row.values()
        given[tuple(map(str, key))].append((first, 999 if last is None else last, count))
    absent = set()
    for row in (row for row in tidy if row[value]):
        first, last = age_bounds(row.get(age, "total"))
        # The official files may have finer ages, which are summed to the tidy file's groups.
        parts = [
            count
            for start, end, count in given[tuple(row[key] for key in keys.split(", "))]
            if (start is None if first is None else start is not None and first <= end <= (last or 999))
            and (table == "births" or start is None or start >= first)
        ]
        if parts:
            assert sum(parts) == float(row[value]), row
        else:
            absent.add((row.get("kind"), row[age]))
    # The tidy estimates get these by subtraction from 80+.
    assert absent <= {("estimate", "80-84"), ("estimate", "85+")}


def test_the_2020_municipalities_add_up_to_the_census(official):
    query = f"select level, [count(*), sum(population)] from population_totals where {CENSUS_2020} group by 1"
    levels = official.mapping(query)
    assert levels["municipality"] == [1741, 126_146_099]
    assert levels["prefecture"] == [47, 126_146_099]


def test_municipalities_get_tnmr_for_2015_to_2020(official):
    rates = official.mapping("""
        select area, tnmr from total_net_migration_rates
        where level = 'municipality' and start_year = 2015 and end_year = 2020 and sex = 'total'
            and survival_source = 'census' and rate_method = 'forward'
    """)
    # IPSS has no municipalities of Fukushima. Nakagawa became a city in 2018, under a new code.
    assert len(rates) == 1741 - 59
    assert sum(rate is not None for rate in rates.values()) > 0.99 * len(rates)
    assert rates["40231"] is not None
    # Central Tokyo gains, and the former coal town of Yubari loses.
    assert rates["13102"] > 1 > -0.5 > rates["01209"]


def test_every_municipality_that_has_residents_is_projected_to_2050(official):
    found = official.row("""
        select count(distinct area) as areas, sum(population) as people from population_projections
        where scenario = 'recommended' and level = 'municipality' and year = 2050 and sex = 'total'
    """)
    ipss = official.value("""
        select count from raw.reference_projections
        where name = 'ipss2017' and year = 2050 and sex = 'total' and age = 'total'
    """)
    assert found["areas"] == 1741 - len(["双葉町"])
    assert official.column("select area_name from data_issue_details where issue = 'empty_base'") == [
        "双葉町"
    ]
    assert ipss == approx(101_923_000, abs=500)
    assert found["people"] == approx(ipss, rel=0.05)


def test_the_regional_projection_adds_up_to_the_national_one(official):
    totals = official.mapping("""
        select given.name, sum(count) from raw.reference_projections as given join raw.areas using (area)
        where year = 2045 and sex = 'total' and age = 'total' and level in ('prefecture', 'country')
        group by 1
    """)
    assert totals == approx({"ipss2017": 106_421_000, "ipss2018": 106_421_000}, abs=500)


def test_the_wide_sheet_gives_the_numerator_of_mei_and_anmr(official):
    sheet = read_csv(real_data(f"japan/other/{WIDE}"))
    found = {
        row["year"]: row
        for row in official.rows("""
            select year, effective_migrants, anmr, population from migration_indicators
            where level = 'prefecture' and nationality = 'total' and sex = 'total'
        """)
    }
    # From 2014 the Report's own counts of everyone, foreigners included, have the last word.
    for year in range(1954, 2014):
        numerator = sum(int(re.sub(r"\D", "", row[str(year)]) or 0) for row in sheet)
        assert found[year]["effective_migrants"] == numerator
        has_population = year >= 1974 or year % 5 in (0, 1, 4)
        assert (found[year]["anmr"] is not None) == has_population
    assert set(range(1954, 2022)) <= set(found)
    # The 1975 census counted 111,939,643.
    assert found[1975]["anmr"] == approx(100 * found[1975]["effective_migrants"] / 2 / 111_939_643)


def test_the_recorded_answers_of_the_api(load):
    loaded = load(files_of("estat_api"))
    totals = loaded.execute(f"""
        select level, sum(count) from raw.population join raw.areas using (area)
        where {CENSUS_2020} and level != 'ward' group by 1
    """).fetchall()
    assert dict(totals) == dict.fromkeys(("country", "prefecture", "municipality"), 126_146_099)


def test_the_mergers_that_the_census_implies_are_those_of_the_crosswalk():
    path = real_data("japan/official/census2020_table2-7-1_municipalities.csv")
    successors = read_file(DataFile(path, path.name, "")).gazetteer.successors
    crosswalk = read_csv(real_data("japan/other/municipality_crosswalk_1980_2020.csv"))
    expected = {row["id_muni2000"].zfill(5): row["id_muni2020"].zfill(5) for row in crosswalk}
    assert len(successors) > 1800
    assert successors.items() <= expected.items()


def test_the_wide_sheet_is_a_closed_system_in_every_year(rows):
    files = {WIDE: real_data(f"japan/other/{WIDE}")}
    # Okinawa is in the Report from 1973.
    assert rows(files, "select year, count(net_migrants), sum(net_migrants) from raw.moves group by 1") == [
        (year, 46 if year < 1973 else 47, 0) for year in range(1954, 2022)
    ]
