"""Plain sums of the summable marts, on the demo's three levels, two kinds and many scenarios."""

from pytest import approx


def test_each_census_sums_to_the_simulated_people(demo):
    summed = demo.mapping(
        "select year, sum(population) from summable_populations where kind = 'census' group by 1"
    )
    true = demo.mapping(
        "select year, sum(count)::double from read_parquet(?) group by 1",
        str(demo.root / "truth" / "synthetic_population.parquet"),
    )
    assert len(summed) == 8
    assert summed == approx({year: true[year] for year in summed})


def test_each_scenario_sums_to_its_national_projection(demo):
    summed = "select scenario || year, sum(population) from summable_projections group by 1"
    national = "select scenario || year, population from projection_summary where level = 'country'"
    assert demo.mapping(summed) == approx(demo.mapping(national))
