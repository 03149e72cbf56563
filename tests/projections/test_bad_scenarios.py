"""A bad scenario names its file, its line and the valid choices."""

import pytest

from idou.inputs.problems import InputError
from tests.projections import three_towns
from tests.support import write_files

SCENARIOS = {
    "good,nmr,,,,,,,": None,
    "ratios,ccr,,,,,,,": None,
    "totals,trend,,,,,,,": None,
    "a,nmr,county,,,,,,": "level 'county' has no population. Choose from: country, region, town.",
    "b,nmr,town,2012,,,,,": "base_year 2012 has no population. Choose from: 2010, 2015, 2020.",
    "c,nmr,town,2010,,,,,": "Base years possible for nmr: 2015, 2020.",
    "d,nmr,,,2052,,,,": "Choose from: 2025, 2030 ... 2220.",
    "e,nmr,,,,100,,,": "Choose up to 85.",
    "f,nmr,,,,,plans,,": "not in reference_projections. Choose from: old_plan, plan, regional_plan.",
    "g,nmr,,,2025,,plan,,": "control 'plan' has no count at level country",
    "h,nmr,,,,,,plans,": "births_control 'plans' is not in reference_births. Choose from: plan.",
    "i,nmr,,,,,,,independent": "decrements applies to mtx alone",
    "j,mtx,country,,,,,,": "Methods possible from that year: ccr, closed,",
}
ASSUMPTIONS = {
    "god,fertility,multiply,2,,,,": "scenario 'god' is not known. Choose from: a, b,",
    "totals,fertility,multiply,2,,,,": "trend has no rates to change",
    "ratios,mortality,multiply,0.9,,,,": "ccr cannot tell births, deaths and migration apart",
    "good,out_migration,multiply,2,,,,": "Choose from: fertility, mortality, migration.",
    "good,mortality,multiply,0.9,,90+,,": "age 90+ splits the open group",
    "good,fertility,multiply,2,,,2060,": "Choose from 2020 to 2050.",
    "good,fertility,covariate,,,,,jobs": "covariate 'jobs' is not in covariates. Choose from: places.",
}


def test_all_faults_against_the_data_are_listed_at_once(run_build, tmp_path):
    tables = {
        "scenarios.csv": (
            "scenario,method,level,base_year,end_year,open_age,control,births_control,decrements",
            SCENARIOS,
        ),
        "scenario_assumptions.csv": (
            "scenario,component,change,value,area,age,from_year,covariate",
            ASSUMPTIONS,
        ),
    }
    files = {name: "\n".join([header, *rows]) for name, (header, rows) in tables.items()}
    result = run_build(write_files(tmp_path, three_towns.files() | files), "+int_projection_runs")
    assert result.returncode != 0
    assert "Traceback" not in result.stderr
    for name, (_, rows) in tables.items():
        for number, expected in enumerate(rows.values(), start=2):
            found = [line for line in result.stderr.splitlines() if f"data/{name}, line {number}:" in line]
            assert [expected in line for line in found] == ([True] if expected else []), result.stderr


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("scenarios", "scenario,method\nx,itoh", "recommended, nmr, mtx"),
        ("scenarios", "scenario,method,open_age\nx,nmr,82", "55, 60"),
        ("scenario_assumptions", "scenario,component,change,value\nx,births,add,1", "fertility, mortality"),
        ("scenario_assumptions", "scenario,component,change,value\nx,fertility,target,-1", "0 to 15"),
        ("scenario_assumptions", "scenario,component,change,value\nx,mortality,target,200", "20 to 110"),
        ("scenario_assumptions", "scenario,component,change,value\nx,migration,multiply,-1", "0 to 100"),
        ("scenario_assumptions", "scenario,component,change\nx,migration,add", "needs a value"),
        ("scenario_assumptions", "scenario,component,change,value,age\nx,migration,add,1,18-22", "25-39"),
        ("scenario_assumptions", "scenario,component,change,value,area\nx,migration,add,1,Z", "'Z'"),
        ("headship_rates", "area,year,rate\nA,2020,35", "0 to 1"),
    ],
)
def test_a_row_that_is_wrong_in_itself_is_refused_on_reading(load, name, text, expected):
    with pytest.raises(InputError) as error:
        load({"areas.csv": three_towns.tables()["areas.csv"], f"{name}.csv": text})
    assert f"data/{name}.csv, line 2" in str(error.value)
    assert expected in str(error.value)
