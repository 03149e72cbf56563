import pytest

from tests.projections import altered_towns, planning_town, three_towns
from tests.support import read_csv

MARTS = "+int_projection_coverage +int_projection_issues life_tables population_totals"
SCENARIO_FILES = ("scenario", "reference", "covariates", "headship", "projection_rates", "age_bands")


def as_known_in(built, year):
    files = {}
    for path in (built.root / "data").glob("*.csv"):
        rows = [row for row in read_csv(path) if int(row.get("year") or row.get("end_year") or 0) <= year]
        if rows and not path.name.startswith(SCENARIO_FILES):
            files[path.name] = rows
    return files


@pytest.fixture(scope="session")
def towns(build):
    return build("three_towns", three_towns.files(), MARTS)


@pytest.fixture(scope="session")
def town(compiled):
    return compiled(planning_town.files())


@pytest.fixture(scope="session")
def altered(build):
    return build("altered_towns", altered_towns.files(), MARTS, altered_towns.SETTINGS)


@pytest.fixture(scope="session")
def demo_in_2015(build, demo):
    marts = "+projection_summary projection_components projected_flows projection_scenarios"
    return build("demo_in_2015", as_known_in(demo, 2015), marts, {"projection_detail_up_to": 2})


@pytest.fixture(scope="session")
def japan_in_1990(compiled, japan):
    return compiled(as_known_in(japan, 1990))
