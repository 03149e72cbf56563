"""The vision calls a figure IPSS's or the Council's only where it is theirs."""

import pytest
from pytest import approx

from tests.projections.valley import SIZES, base, by_age, files, totals

YEARS = range(2025, 2051, 5)
SHARES = {"0-14": 10, "65+": 40, "75+": 25}


def published(town, year):
    return base(town) * 0.9 ** ((year - 2020) / 5)


@pytest.fixture(scope="module")
def vision(compiled):
    """Made up, under IPSS's name. N1 has totals, N2 shares too, S1 one count by age, S2 all ages."""
    reference = [
        {"area": town, "year": year, "count": published(town, year)} for town in SIZES for year in YEARS
    ]
    reference += [{"area": "S1", "year": year, "age": "65+", "count": 3000} for year in YEARS]
    reference += [
        {name: row[name] for name in ("area", "year", "sex", "age", "count")}
        for year in YEARS
        for row in by_age(year, factor=lambda *_, year=year: published("S2", year) / base("S2"), towns=["S2"])
    ]
    shares = [
        {"name": "ipss2023", "area": "N2", "year": year, "age": age, "per_cent": per_cent}
        for year in YEARS
        for age, per_cent in SHARES.items()
    ]
    return compiled(
        files(
            reference_projections=[{"name": "ipss2023", "base_year": 2020} | row for row in reference],
            reference_shares=shares,
            population_later=totals("register", N1={2020: 4000, 2022: 3000}),
        )
    )


def row(built, area):
    return built.row("from population_vision where area = ?", area)


def test_broad_ages_are_followed_as_shares_or_as_counts(vision):
    query = "from population_vision_paths where area = ? and variant = 'pattern_1' and year = 2050"
    shares, count = vision.row(query, "N2"), vision.row(query, "S1")
    whole = published("N2", 2050)
    assert (shares["population"], shares["under_15"], shares["aged_65_up"]) == approx(
        (whole, 0.1 * whole, 0.4 * whole)
    )
    assert (count["population"], count["aged_65_up"]) == approx((published("S1", 2050), 3000))


@pytest.mark.parametrize(
    ("area", "firm"),
    [("N1", (False, False, False)), ("N2", (False, True, False)), ("S2", (True, True, True))],
)
def test_a_row_says_which_figures_rest_on_idou_s_ages(vision, area, firm):
    found = row(vision, area)
    assert (found["grades_are_firm"], found["stage_is_firm"], found["class_is_firm"]) == firm
    assert ("not firm" in found["caveat"]) != all(firm)
    assert found["women_class"] is not None
    assert (found["women_class_name"] is not None, found["women_class_name_ja"] is not None) == (firm[2],) * 2


def test_pattern_1_stays_the_published_figure_with_its_gap_beside_it(vision):
    found = row(vision, "N1")
    assert found["pattern_1"] == approx(published("N1", 2050))
    assert (found["counted_year"], found["counted_population"]) == (2022, approx(2700))
    assert found["pattern_1_gap"] == approx(100 * (3600 * (1 - 0.1 * 2 / 5) / 2700 - 1))
    assert row(vision, "N2")["pattern_1_gap"] is None


def test_fertility_above_the_target_is_not_lowered(compiled):
    many_children = [
        each for year in (2015, 2020) for each in by_age(year, factor=lambda town, _, age: 1 + (age < 20))
    ]
    found = row(compiled(files(population=many_children)), "N1")
    assert found["simulation_1"] == approx(found["pattern_1"])
    assert "already above the target" in found["caveat"]


def test_no_simulation_1_of_japan_is_below_its_pattern_1(official):
    assert official.value("select min(natural_influence) from population_vision") > 100 - 1e-6


def test_the_sum_of_ipss_s_areas_is_ipss_s(vision):
    found = row(vision, "N")
    assert (found["baseline"], found["baseline_kind"]) == ("ipss2023", "totals")
    assert found["pattern_1"] == approx(published("N1", 2050) + published("N2", 2050))


def test_an_older_national_edition_gives_way_to_the_regions(compiled):
    reference = [{"name": "ipss2017", "area": "X", "year": year, "count": 36_000} for year in YEARS]
    reference += [
        {"name": "ipss2023", "area": region, "year": year, "count": 10_000}
        for region in "NS"
        for year in YEARS
    ]
    found = row(compiled(files(reference_projections=reference)), "X")
    assert (found["baseline"], found["pattern_1"]) == ("ipss2023", approx(20_000))
