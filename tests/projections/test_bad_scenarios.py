"""A bad scenario names its file, its line and the valid choices."""

import json
import re

import duckdb
import pytest

from idou.inputs.problems import InputError
from idou.messages import LANGUAGES, Message, catalogue
from python_udfs.plugin import register_functions
from tests.projections import three_towns
from tests.support import PROJECT, Built, idou, write_files

HEADERS = {
    "scenarios.csv": "scenario,method,level,base_year,end_year,open_age,control,births_control,"
    "decrements,follows",
    "scenario_assumptions.csv": "scenario,component,change,value,area,age,from_year,covariate",
}
GOOD = {"good,nmr,,,,,,,,": None, "ratios,ccr,,,,,,,,": None, "totals,trend,,,,,,,,": None}
FAULTS = {
    "scenarios.csv": GOOD
    | {
        "a,nmr,county,,,,,,,": "level 'county' has no population. Choose from: country, region, town.",
        "b,nmr,town,2012,,,,,,": "base_year 2012 has no population. Choose from: 2010, 2015, 2020.",
        "c,nmr,town,2010,,,,,,": "Base years possible for nmr: 2015, 2020.",
        "d,nmr,,2020,2052,,,,,": "Choose from: 2025, 2030 ... 2220.",
        "e,nmr,,,,100,,,,": "Choose up to 85.",
        "f,nmr,,,,,plans,,,": "not in reference_projections. Choose from: old_plan, plan, regional_plan.",
        "g,nmr,,,2025,,plan,,,": "control 'plan' has no count at level country",
        "h,nmr,,,,,,plans,,": "births_control 'plans' is not in reference_births. Choose from: plan.",
        "i,nmr,,,,,,,independent,": "decrements applies to mtx alone",
        "j,mtx,country,,,,,,,": "Methods possible from that year: ccr, closed,",
        "k,nmr,,,2052,,,,,": "Choose from: 2025, 2030 ... 2220.",
        "l,mtx,country,2020,,,,,,": "Base years possible for mtx: (none).",
        "m,ccr,,,,,,plan,,": "ccr has no births by area and sex to control here.",
        "n,nmr,,,,,,,,plans": "follows 'plans' is not in reference_projections",
        "o,nmr,,,,,,,,old_plan": "follows 'old_plan' has no count after 2020",
    },
    "scenario_assumptions.csv": {
        "god,fertility,multiply,2,,,,": "scenario 'god' is not known. Choose from: a, b,",
        "totals,fertility,multiply,2,,,,": "trend has no rates to change",
        "good,out_migration,multiply,2,,,,": "Choose from: fertility, mortality, migration.",
        "good,fertility,covariate,,,,,jobs": "not in covariates. Choose from: places, rents.",
        "ratios,mortality,multiply,0.9,,,,": "ccr cannot tell births, deaths and migration apart",
        "good,mortality,multiply,0.9,,90+,,": "age 90+ splits the open group",
        "good,fertility,multiply,2,,,2060,": "Choose from 2020 to 2050.",
        "good,migration,covariate,,,,,rents": "covariate 'rents' has no value by 2020 for area B, C.",
    },
}


def workspace_with(tables, folder):
    files = {name: "\n".join([HEADERS[name], *rows]) for name, rows in tables.items()}
    files["covariates_more.csv"] = "name,area,year,value\nrents,A,2020,1"
    others = {name: file for name, file in three_towns.files().items() if not name.startswith("scenario")}
    return write_files(folder, others | files)


def assert_listed(tables, result):
    assert result.returncode != 0
    assert not re.search("Traceback|Runtime Error|Invalid Input", result.stderr)
    for name, rows in tables.items():
        for number, expected in enumerate(rows.values(), start=2):
            found = [line for line in result.stderr.splitlines() if f"data/{name}, line {number}:" in line]
            assert [expected in line for line in found] == ([True] if expected else []), result.stderr


@pytest.fixture(scope="module")
def refused(run_build, tmp_path_factory):
    workspace = workspace_with(FAULTS, tmp_path_factory.mktemp("bad_scenarios"))
    return Built(workspace), run_build(workspace, "+int_scenario_verdict")


def test_the_build_lists_all_faults_at_once(refused):
    assert_listed(FAULTS, refused[1])


def test_check_lists_the_same_and_builds_nothing_in_the_workspace(refused):
    built, _ = refused
    before = (built.root / ".idou/build.duckdb").stat().st_mtime_ns
    # A var of the user's own model is no fault.
    (built.root / "models").mkdir()
    (built.root / "models/mine.sql").write_text("select {{ var('my_year') }}")
    (built.root / "idou.yml").write_text("vars: {my_year: 2033}")
    assert_listed(FAULTS, idou("check", built.root))
    assert (built.root / ".idou/build.duckdb").stat().st_mtime_ns == before


@pytest.mark.parametrize("kind", ["scenario", "assumption"])
def test_every_fault_has_words_that_its_values_fill(refused, kind):
    built, *_ = refused
    model = (PROJECT / f"models/intermediate/projections/requests/int_{kind}_faults.sql").read_text("utf-8")
    conditions = re.split("with_choices as|judged as", model)[1]
    worded = {f"{kind}.{code}" for code in re.findall(r"then '(\w+[a-z])'", conditions)}
    worded |= {code for code in catalogue.texts("en") if code.startswith(f"{kind}.needs_")}
    details = built.value(f"select details from intermediate.int_{kind}_faults order by source_line limit 1")
    for code in worded:
        for language in LANGUAGES:
            assert "{" not in Message(code, json.loads(details)).text(language)


def test_the_faults_come_out_in_the_language_of_the_build(refused, monkeypatch):
    built, *_ = refused
    (compiled,) = (built.root / ".idou/target/compiled").rglob("int_scenario_verdict.sql")
    monkeypatch.setattr(catalogue, "_language", "ja")
    with duckdb.connect(built.root / ".idou/build.duckdb", read_only=True) as connection:
        register_functions(connection)
        with pytest.raises(duckdb.InvalidInputException, match="5行目：end_year の2052年は"):
            connection.execute(compiled.read_text("utf-8")).fetchall()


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
