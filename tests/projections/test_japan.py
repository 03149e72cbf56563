"""Itoh's Table 1, and the backtests on Japan's censuses."""

import numpy as np
import pytest
from pytest import approx

from tests.support import PROJECT, files_of, read_csv, real_data
from tests.support.papers import assert_the_manual_has, reproduced

# In ten thousands: the 1975 census, and `nmr` for 2000.
TABLE_1 = {
    "tokyo": (2704, 4234), "osaka": (1570, 1856), "nagoya": (942, 1136), "hokkaido": (534, 492),
    "tohoku": (923, 869), "north_kanto": (580, 683), "hokuriku_tosan": (1142, 1137), "east_kinki": (314, 417),
    "chugoku": (737, 779), "shikoku": (404, 394), "kyushu": (1346, 1370),
}  # fmt: skip
# Table 1's population and share in 1950, and Table 2's growth to 1975 and its share.
FROM_1950 = {
    "tokyo": (1305, 15.52, 1399, 50.27), "osaka": (900, 10.70, 670, 24.07), "nagoya": (640, 7.61, 302, 10.85),
    "hokkaido": (430, 5.11, 104, 3.74), "tohoku": (902, 10.72, 21, 0.75),
    "north_kanto": (519, 6.17, 61, 2.19), "hokuriku_tosan": (1052, 12.51, 90, 3.23),
    "east_kinki": (261, 3.10, 53, 1.90), "chugoku": (680, 8.09, 57, 2.05),
    "shikoku": (422, 5.02, -18, -0.65), "kyushu": (1301, 15.47, 45, 1.62),
}  # fmt: skip
HORIZONS = (5, 10, 15, 20, 25)


def scores(built, method, measure):
    query = f"""
        select horizon_years, avg({measure}) from projection_accuracy
        where method = ? and level = 'prefecture' and base_year >= 1980 and horizon_years <= 25
        group by all
    """
    return built.mapping(query, method)


@pytest.fixture(scope="module")
def itoh(build):
    """With IPSS's projection as published, and a scenario held to it."""
    files = files_of("japan/tidy", "japan/itoh_1980") | {
        "ipss.csv": real_data("japan/official/ipss2018_regional_projection.csv"),
        "scenarios_held.csv": "scenario,method,level,end_year,control\nheld,ccr,prefecture,2045,ipss2018",
        "scenarios_more.csv": """
            scenario,method,level,base_year
            old,damped,prefecture,2020
            from_2019,recommended,prefecture,2019
            from_2023,recommended,prefecture,2023
        """,
    }
    return build(
        "itoh_1980",
        files,
        "+projection_comparisons +projection_accuracy +block_populations block_pyramids +projection_summary",
    )


def test_ipss_is_scored_and_serves_as_a_control(itoh):
    assert itoh.value("select mape from projection_accuracy where is_reference") == approx(0.50, abs=0.005)
    akita = itoh.row("from projection_comparisons where scenario = 'held' and area = '05' and year = 2045")
    assert (akita["population"], akita["reference_population"]) == approx((601_649, 601_649))


def test_damped_has_the_scores_that_were_published_for_its_design(itoh):
    expected = dict(zip(HORIZONS, (0.77, 1.44, 2.30, 3.37, 4.25), strict=True))
    assert scores(itoh, "damped", "mape") == approx(expected, abs=0.005)


@pytest.mark.parametrize(("year", "past_year", "shimane"), [(2019, 2015, 677_000), (2023, 2023, 649_000)])
def test_a_scenario_starts_from_an_estimate_after_the_census(itoh, year, past_year, shimane):
    # The estimates have ages from 2016, so 2019 has no past of its own.
    scenario = f"from_{year}"
    query = """
        select past_year from intermediate.int_rate_plans
        where run = (select rates_run from intermediate.int_scenarios where scenario = ?)
    """
    assert itoh.value(query, scenario) == past_year
    base, first = itoh.rows(
        "from projection_summary where scenario = ? and area = '32' order by year limit 2", scenario
    )
    assert (base["year"], base["population"]) == (year, approx(shimane))
    # Shimane lost 3.3% from 2015 to 2020, and over 1% a year since.
    assert -7 < first["growth_rate"] < -3.3
    assert first["interval_source"] == "own"


def test_itohs_table_1(itoh):
    summary = "projection_summary where scenario = 'itoh_1980'"
    query = f"select area, population / 10000 from {summary} and level = 'block' and year = ?"
    assert itoh.mapping(query, 1975) == approx({block: row[0] for block, row in TABLE_1.items()}, abs=0.51)
    assert itoh.mapping(query, 2000) == approx({block: row[1] for block, row in TABLE_1.items()}, rel=0.025)
    assert itoh.value(f"select growth from {summary} and area = 'JP' and year = 2000") == approx(
        21_740_000, abs=5000
    )


def test_the_manual_has_his_table_1(itoh):
    assert_the_manual_has("itoh_table_1", reproduced(itoh, "itoh_table_1"))


def blocks(itoh, measure, year):
    query = f"select block, {measure} from block_populations where scenario = 'itoh_1980' and year = ?"
    return itoh.mapping(query, year)


def test_itohs_blocks_from_1950_to_1975(itoh):
    # The paper takes growth and shares from its rounded populations.
    tolerances = {
        "population / 1e4": 0.7,
        "population_share": 0.01,
        "growth / 1e4": 1,
        "share_of_growth": 0.03,
    }
    for column, (measure, tolerance) in enumerate(tolerances.items()):
        published = {block: row[column] for block, row in FROM_1950.items()}
        assert blocks(itoh, measure, 1950) == approx(published, abs=tolerance)


def test_itohs_blocks_from_1975_to_2000(itoh):
    shares = {block: 100 * end / 13368 for block, (_, end) in TABLE_1.items()}
    assert blocks(itoh, "population_share", 2000) == approx(shares, rel=0.025)
    shares_of_growth = {block: 100 * (end - base) / 2174 for block, (base, end) in TABLE_1.items()}
    assert blocks(itoh, "share_of_growth", 2000) == approx(shares_of_growth, abs=3.5)


@pytest.mark.parametrize(
    ("year", "nation", "tokyo", "tolerance"), [(1975, 886, 158, 0.006), (2000, 1900, 458, 0.025)]
)
def test_itohs_pyramids_have_the_elderly_that_his_text_gives(itoh, year, nation, tokyo, tolerance):
    query = """
        select block, sum(population) / 1e4 from block_pyramids
        where scenario = 'itoh_1980' and year = ? and age_from >= 65 group by all
    """
    elderly = itoh.mapping(query, year)
    assert (sum(elderly.values()), elderly["tokyo"]) == approx((nation, tokyo), rel=tolerance)


def test_a_coarse_census_closes_only_its_own_blocks_pyramid(itoh):
    rows = itoh.rows("""
        select block, max(age_from) as open_age, sum(population) / 1e4 as population from block_pyramids
        where scenario = 'itoh_1980' and year = 1950 group by all
    """)
    # Okinawa's ages end at 70+.
    assert [row["block"] for row in rows if row["open_age"] < 80] == ["kyushu"]
    totals = {row["block"]: row["population"] for row in rows}
    assert totals == approx({block: row[0] for block, row in FROM_1950.items()}, abs=0.7)


@pytest.mark.parametrize("method", ["recommended", "nmr", "mtx"])
def test_the_prefectures_are_projected_to_2050(japan, method):
    query = """
        select min(year), max(year), count(distinct area), count(*) from population_projections
        where scenario = ? and level = 'prefecture' and population > 0
    """
    assert tuple(japan.row(query, method).values()) == (2020, 2050, 47, 47 * 7 * 3 * 18)


def test_2020_takes_scaled_schedules_and_estimated_flows(japan):
    assert japan.row("select distinct mortality_source, fertility_source from projection_parameters") == {
        "mortality_source": "scaled",
        "fertility_source": "scaled",
    }
    assert japan.mapping("select distinct flow_source, flow_year from destination_shares") == {
        "estimated": 2025
    }
    assert japan.value("select scenario from projection_scenarios where is_headline") == "recommended"


def test_ccr_has_the_independently_calculated_errors(japan):
    expected = dict(zip(HORIZONS, (0.85, 1.83, 2.97, 4.45, 6.30), strict=True))
    assert scores(japan, "ccr", "mape") == approx(expected, abs=0.005)


def test_recommended_beats_ccr(japan):
    mape, ages = (
        {m: scores(japan, m, x) for m in ("recommended", "ccr")} for x in ("mape", "age_structure_error")
    )
    for horizon, gain in {5: 0.10, 10: 0.20, 15: 0.25, 20: 0.25, 25: 0.25}.items():
        assert mape["recommended"][horizon] <= (1 - gain) * mape["ccr"][horizon]
        assert ages["recommended"][horizon] <= ages["ccr"][horizon]


def test_intervals_cover_70_to_90_per_cent_in_sample(japan):
    coverage = japan.value("""
        select avg(interval_coverage) from projection_accuracy
        where method = 'recommended' and level = 'prefecture' and base_year >= 1980 and horizon_years <= 25
    """)
    assert 70 <= coverage <= 90


def test_every_prefecture_has_an_interval_that_widens(japan):
    widths = japan.rows("""
        select list(upper_80 / lower_80 order by year) as widths from projection_summary
        where scenario = 'recommended' and level = 'prefecture' and year > 2020 group by area
    """)
    assert len(widths) == 47
    for row in widths:
        assert 1 < row["widths"][0] < row["widths"][2] < row["widths"][5]


def test_an_interval_scales_the_panels_curve_by_the_last_30_years_errors(japan):
    (row,) = [
        row for row in read_csv(PROJECT / "seeds/interval_curves.csv") if row.pop("method") == "recommended"
    ]
    at_10000, by_size, by_horizon, by_pace, shared_at_10_million = map(float, row.values())

    def column(query, *parameters):
        return np.array(japan.column(f"{query} order by area", *parameters))

    def counted(year):
        query = """
            select population from population_totals
            where level = 'prefecture' and kind = 'census' and nationality = 'total' and sex = 'total'
                and year = ?
        """
        return column(query, year)

    def spread(year):
        growth = np.log(counted(year) / counted(year - 5))
        return np.abs(growth - growth.mean()).mean()

    def curves(year, horizon):
        sizes = counted(year)
        growth = np.average(np.log(sizes / counted(year - 5)), weights=sizes)
        time = (horizon / 5) ** by_horizon * np.exp(by_pace * max(growth, 0) / 0.05)
        local = at_10000 * (sizes / 1e4) ** -by_size * np.sqrt(1 - sizes / sizes.sum())
        return time * shared_at_10_million * (sizes.sum() / 1e7) ** -by_size, time * local

    backtest = """
        select projected from intermediate.int_backtest_outcomes
        where method = 'recommended' and step_years = 5 and level = 'prefecture'
            and base_year = ? and horizon_years = ? and later_years = 0
    """
    shared_squares, local_multiples = [1], []
    for base in range(1990, 2020, 5):
        squares = []
        for horizon in range(5, 2025 - base, 5):
            projected, actual = column(backtest, base, horizon), counted(base + horizon)
            shared, local = curves(base, horizon)
            error = np.log(projected.sum() / actual.sum())
            squares.append((1.2816 * error / shared) ** 2)
            local_multiples += list(
                np.abs(np.log(projected / actual) - error) / local * spread(2020) / spread(base)
            )
        shared_squares.append(np.mean(squares))
    # Four years of estimates take three off the ten.
    shared, local = curves(2020, 7)
    shared_scale = np.sqrt(sum(shared_squares) / (len(shared_squares) - 1))
    expected = np.hypot(shared * shared_scale, local * np.quantile(local_multiples, 0.8))
    published = """
        select ln(upper_80 / population) from projection_summary
        where scenario = 'recommended' and level = 'prefecture' and year = 2030
    """
    assert column(published) == approx(expected)


def test_the_demo_and_the_prefectures_have_no_warning(demo, japan):
    query = "select issue from data_issues where subject = 'projection' and severity = 'warning'"
    assert demo.column(query) == japan.column(query) == []
