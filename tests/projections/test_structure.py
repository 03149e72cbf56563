"""The projections run in stages, around one table of methods."""

import re

import pytest
import yaml

from python_udfs.projection.baselines import BASELINES
from tests.support import PROJECT, read_csv

FOLDER = PROJECT / "models/intermediate/projections"
STAGES = ("bases", "requests", "evidence", "rates", "steps", "households", "backtests")
MODELS = {path.stem: path for path in FOLDER.rglob("int_*") if path.suffix in (".sql", ".py")}
METHODS = read_csv(PROJECT / "seeds/projection_methods.csv")
DESCRIBED = {
    model["name"]: [column["name"] for column in model["columns"]]
    for path in FOLDER.rglob("*.yml")
    for model in yaml.safe_load(path.read_text("utf-8"))["models"]
    if "columns" in model
}


def stage_of(model):
    return STAGES.index(MODELS[model].relative_to(FOLDER).parts[0])


def columns_of(built, model):
    return [row["column_name"] for row in built.rows(f"describe intermediate.{model}")]


def test_a_stage_reads_only_those_before_it():
    for model, path in MODELS.items():
        parents = set(re.findall(r"""["'](int_\w+)""", path.read_text("utf-8"))) & MODELS.keys()
        assert [parent for parent in parents if stage_of(parent) > stage_of(model)] == [], model


def test_no_model_or_kernel_asks_for_a_method_by_its_name():
    names = "|".join(row["method"] for row in METHODS)
    by_name = re.compile(rf"""\bmethod\W*\s*(?:!?==?|(?:not )?in)\s*\(?["']({names})["']|case method\b""")
    folders = ("models", "macros/projections", "python_udfs", "idou/inputs")
    paths = [path for folder in folders for path in (PROJECT / folder).rglob("*")]
    code = [path for path in paths if path.suffix in (".sql", ".py", ".yml")]
    assert [path.name for path in code if by_name.search(path.read_text("utf-8"))] == []


def test_every_mover_of_the_seed_exists():
    totals = MODELS["int_total_steps"].read_text("utf-8")
    for row in METHODS:
        assert (
            f"when '{row['mover']}'" in totals if row["rates_source"] == "totals" else BASELINES[row["mover"]]
        )


@pytest.mark.parametrize("model", DESCRIBED)
def test_a_table_between_stages_describes_each_of_its_columns(demo, model):
    assert sorted(DESCRIBED[model]) == sorted(columns_of(demo, model))


def test_every_source_of_rates_has_the_same_columns(demo):
    sources = re.findall(r"'(int_\w+_rates)'", MODELS["int_projection_rates"].read_text("utf-8"))
    assert len(sources) > 1
    assert {tuple(columns_of(demo, source)) for source in sources} == {
        tuple(DESCRIBED["int_projection_rates"])
    }


def test_the_manual_s_table_of_methods_is_the_seed_s():
    manual = (PROJECT / "docs/projections.md").read_text("utf-8").split("## Methods")[1].split("\n## ")[0]
    listed = re.findall(r"^\| `(\w+)` \|.*\| (.*) \| (.*) \|$", manual, re.MULTILINE)
    yearly = {row["method"] for row in METHODS if row["step_years"] == "1"}
    assert listed == [
        (
            row["method"],
            row["needs"].replace(" ", ", ").replace("_", " "),
            "5 or 1" if row["method"] in yearly else "5",
        )
        for row in METHODS
        if row["step_years"] == "5"
    ]
