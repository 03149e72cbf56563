"""What `idou init --lang ja` writes is read as the English templates are."""

import shutil

import pytest

from idou.demo import write_demo
from idou.inputs.spec.tables import TABLES
from idou.inputs.words.vocabulary import japanese_header
from tests.support import idou, read_csv, write_files


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    workspace = tmp_path_factory.mktemp("町")
    assert idou("init", workspace, "--lang", "ja").returncode == 0
    return workspace


def test_the_empty_workspace_is_japanese_and_has_no_problem(made):
    assert (made / "data" / "births.csv").read_text("utf-8").startswith("\ufeff地域,年,")
    result = idou("check", made)
    assert result.returncode == 0 and "問題" in result.stdout


def test_japanese_headers_give_the_rows_that_english_ones_do(load, tmp_path_factory):
    demo = tmp_path_factory.mktemp("demo")
    write_demo(demo)
    english = {
        f"{table}.csv": read_csv(path)[:40]
        for table in TABLES
        for path in demo.glob(f"data/{table}_synthetic.csv")
    }
    # These are checked as a whole.
    for table in ("areas", "projection_rates"):
        english[f"{table}.csv"] = read_csv(demo / "data" / f"{table}_synthetic.csv")
    # Scenarios are checked against the other files, and the examples test their headers.
    del english["scenarios.csv"], english["scenario_assumptions.csv"]
    japanese = {
        name: [
            {japanese_header(name.removesuffix(".csv"), column): cell for column, cell in row.items()}
            for row in rows
        ]
        for name, rows in english.items()
    }
    assert len(english) > 12 and japanese != english
    first, second = load(english), load(japanese)
    for table in TABLES:
        query = f"from raw.{table} order by all"
        assert second.sql(query).fetchall() == first.sql(query).fetchall(), table


def test_the_examples_are_a_vision_s_scenarios(made, load, tmp_path):
    files = {
        "areas.csv": "area,name,level\n32501,津和野町,municipality",
        "population.csv": [
            {"area": "32501", "year": 2020, "sex": sex, "age": age, "count": 10}
            for sex in ("male", "female")
            for age in (*(f"{first}-{first + 4}" for first in range(0, 85, 5)), "85+")
        ],
        "reference_projections.csv": "name,area,year,count\nipss2023,32501,2025,1",
    }
    write_files(tmp_path, files)
    shutil.copytree(made / "記入例", tmp_path / "data", dirs_exist_ok=True)
    raw = load({})
    assert raw.sql("select distinct method, level, follows from raw.scenarios").fetchall() == [
        ("recommended", "municipality", "ipss2023")
    ]
    query = "select component, change, value, area from raw.scenario_assumptions where scenario = '将来展望'"
    assert sorted(raw.sql(query).fetchall()) == [
        ("fertility", "target", 2.07, "32501"),
        ("migration", "add", 10, "32501"),
    ]
