"""A goal's combinations, written as ordinary assumptions, give the goal."""

import duckdb
import pytest
from pytest import approx

from idou.errors import IdouError
from tests.projections import three_towns
from tests.support import PROJECT, files_of

SCENARIOS = {
    "base": {"method": "recommended"},
    "older": {"method": "nmr", "base_year": 2015},
    "moving": {"method": "pool"},
    "even": {"method": "recommended"},
}
# Shimane is tried apart from the other prefectures, and Tokyo and the nation with them all.
GOALS = """
    goal,scenario,area,year,count,by_year
    keep,base,32,2050,600000,2035
    between steps,base,32,2043,525000,
    grow,base,13,2050,16000000,
    nation,base,JP,2050,110000000,
    keep,older,31,2045,500000,
    keep,moving,32,2050,600000,
    keep,even,32,2050,600000,
    modest,base,05,2050,450000,
    tiny,base,05,2050,200000,
    sudden,base,05,2030,1500000,
"""


def scenarios(names):
    return [
        {"scenario": name, "level": "prefecture", "end_year": 2050} | SCENARIOS[start]
        for name, start in names
    ]


def own_assumptions(names):
    """In `even`, Tokyo gains nobody, and the other prefectures keep those people."""
    tokyo = {"component": "migration", "change": "target", "value": 0, "area": "13"}
    return [{"scenario": name} | tokyo for name, start in names if start == "even"]


@pytest.fixture(scope="module")
def inputs():
    tables = ("areas", "population", "births", "deaths", "life_tables", "moves", "moves_2025_by_age")
    return {name: path for name, path in files_of("japan/tidy").items() if path.stem in tables}


@pytest.fixture(scope="module")
def combinations(compiled, inputs):
    files = {"scenarios.csv": scenarios((name, name) for name in SCENARIOS), "population_goals.csv": GOALS}
    files["scenario_assumptions.csv"] = own_assumptions([("even", "even")])
    return compiled(inputs | files).rows("from goal_combinations")


def test_each_combination_gives_its_goal(compiled, inputs, combinations):
    tried = {
        f"row {number}": row
        for number, row in enumerate(combinations)
        if row["added_migrants"] is not None
        and (row["combination"] != "pair" or row["total_fertility_rate"] in (1.2, 2.1))
    }
    assumptions = [
        {"scenario": name, "area": row["area"], "component": component, "change": change, "value": value}
        | timing
        for name, row in tried.items()
        for component, change, value, timing in (
            ("fertility", "target", row["total_fertility_rate"], {"by_year": row["by_year"]}),
            ("migration", "add", row["added_migrants"], {}),
        )
        if value
    ]
    starts = [(name, row["scenario"]) for name, row in tried.items()]
    assumptions = own_assumptions(starts) + assumptions
    built = compiled(inputs | {"scenarios.csv": scenarios(starts), "scenario_assumptions.csv": assumptions})
    query = "select population from yearly_population_totals where scenario = ? and area = ? and year = ?"
    reached = {name: built.value(query, name, row["area"], row["year"]) for name, row in tried.items()}
    assert len(tried) > 25
    assert reached == approx({name: row["goal_population"] for name, row in tried.items()}, rel=1e-4)


def test_a_goal_has_its_own_fertility_ten_rates_and_fertility_alone(combinations):
    rows = [row for row in combinations if (row["goal"], row["scenario"]) == ("keep", "base")]
    pairs = [row for row in rows if row["combination"] == "pair"]
    assert [row["total_fertility_rate"] for row in pairs] == [tenths / 10 for tenths in range(12, 22)]
    assert [row["added_migrants"] for row in pairs] == sorted(
        (row["added_migrants"] for row in pairs), reverse=True
    )
    assert sorted(row["combination"] for row in rows if row not in pairs) == [
        "fertility_alone",
        "own_fertility",
    ]
    assert all(f"{row['added_migrants']:+,.1f} net migrants" in row["statement"] for row in pairs)
    assert [3 * row["added_households"] for row in rows] == approx([row["added_migrants"] for row in rows])


def test_a_goal_that_is_met_or_beyond_fertility_says_so(combinations):
    own = {row["goal"]: row for row in combinations if row["combination"] == "own_fertility"}
    assert own["modest"]["verdict"] == "already_met" and "already met" in own["modest"]["statement"]
    assert own["modest"]["added_migrants"] < 0
    assert (own["tiny"]["verdict"], own["tiny"]["added_migrants"]) == ("already_met", None)
    assert own["sudden"]["verdict"] == "out_of_reach_of_fertility"
    assert "出生率だけでは達成できません" in own["sudden"]["statement_ja"]
    assert "fertility_alone" not in [row["combination"] for row in combinations if row["goal"] == "sudden"]
    assert own["between steps"]["verdict"] == "within_reach_of_fertility"


def test_the_demo_s_goal_is_answered(demo):
    assert demo.value("select count(*) from goal_combinations where added_migrants is not null") >= 11


def test_each_bad_goal_and_each_bad_home_names_its_line_and_its_remedy(compiled):
    files = three_towns.tables() | {
        "scenarios.csv": """
            scenario,method,level
            base,recommended,town
            north,recommended,region
            line,trend,town
        """,
        "population_goals.csv": """
            goal,scenario,area,year,count
            a,base,A,2020,100
            b,base,A,2062,100
            c,bass,A,2040,100
            d,north,A,2040,100
            e,line,A,2040,100
        """,
        "developments.csv": """
            scenario,area,year,dwellings,dwelling_type
            north,A,2030,10,
            base,A,2030,10,villa
            base,A,2019,10,
        """,
    }
    with pytest.raises(duckdb.Error) as refusal:
        compiled(files).rows("from intermediate.int_scenario_verdict")
    said = dict(
        line.strip().split(": ", 1) for line in str(refusal.value).splitlines()[1:] if "data/" in line
    )
    expected = {
        "population_goals.csv, line 2": "year 2020 has passed",
        "population_goals.csv, line 3": "Give the scenario end_year 2065",
        "population_goals.csv, line 4": "Choose from: base, line, north",
        "population_goals.csv, line 5": "name an area of level region",
        "population_goals.csv, line 6": "Use a method with cohorts",
        "developments.csv, line 2": "Name an area of level region",
        "developments.csv, line 3": "choose from: standard",
        "developments.csv, line 4": "Choose from 2021 to 2050",
    }
    assert {place: words in said[f"data/{place}"] for place, words in expected.items()} == dict.fromkeys(
        expected, True
    )


def test_a_goal_for_an_unknown_area_names_its_line(load):
    goals = "goal,scenario,area,year,count\na,base,Atlantis,2040,100"
    with pytest.raises(IdouError, match=r"population_goals\.csv, line 2: area 'Atlantis'"):
        load({"areas.csv": "area,level\nA,town", "population_goals.csv": goals})


def test_the_english_examples_load(load):
    raw = load({path.name: path for path in (PROJECT / "idou/templates/en").iterdir()})
    assert raw.sql("select count(*) from raw.files where row_count > 0").fetchall() == [(8,)]
    assert raw.sql("select issue from raw.notes where severity = 'warning'").fetchall() == []
