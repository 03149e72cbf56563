"""The rules of docs/architecture.md that the tree itself can be held to."""

import re

import yaml

from tests.support import PROJECT

MODELS = PROJECT / "models"
DECLARED = {
    model["name"]: model
    for path in MODELS.rglob("*.yml")
    for model in yaml.safe_load(path.read_text("utf-8")).get("models", [])
}


def models_in(folder):
    return {path.stem: path for path in (MODELS / folder).rglob("*") if path.suffix in (".sql", ".py")}


def test_data_flows_one_way():
    later = models_in("marts").keys() | models_in("quality").keys()
    macros = (PROJECT / "macros").rglob("*.sql")
    for path in [*models_in("staging").values(), *models_in("intermediate").values(), *macros]:
        assert not later & set(re.findall(r"""ref\(["'](\w+)""", path.read_text("utf-8"))), path.name


def test_every_intermediate_model_is_described_with_its_grain():
    descriptions = {name: DECLARED.get(name, {}).get("description", "") for name in models_in("intermediate")}
    assert [name for name, text in descriptions.items() if not re.search(r"\b[Oo]ne\s+row", text)] == []


def test_every_mart_has_a_test_of_its_grain():
    def has_grain(name):
        return any("grain" in test for test in DECLARED[name].get("data_tests", []))

    assert [name for name in models_in("marts") if not has_grain(name)] == []


def test_a_mart_lists_its_columns():
    def last_select(path):
        return re.split(r"^select", path.read_text("utf-8"), flags=re.MULTILINE)[-1].split("\nfrom ")[0]

    hidden = re.compile(r"^\s*(\w+\.)?\*(?! \w+ *[-+/)])|^\s*\{\{ \w*keys", re.MULTILINE)
    assert [name for name, path in models_in("marts").items() if hidden.search(last_select(path))] == []
