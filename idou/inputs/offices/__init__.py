"""What is known of each publisher. A folder's YAML files together are an `Office` of `spec/office.py`."""

from functools import cache
from pathlib import Path
from typing import Any

from idou.inputs.offices.jp import Japan
from idou.inputs.spec.country import Country
from idou.inputs.spec.office import Office
from idou.validation import load_own

FOLDER = Path(__file__).parent
# An office needs none of these. They are for countries whose area codes and names are built in.
COUNTRIES: list[Country] = [Japan()]


def country_of(office: str) -> Country:
    return next((country for country in COUNTRIES if country.key == office), Country())


@cache
def known_offices() -> dict[str, Office]:
    folders = sorted({path.parent for path in FOLDER.glob("*/*.yml")})
    return {folder.name: read_office(folder) for folder in folders}


def read_office(folder: Path) -> Office:
    entries: dict[str, Any] = {"surveys": [], "layouts": []}
    for path in sorted(folder.glob("*.yml")):
        part = load_own(path, as_text=True)
        entries |= part | {key: entries[key] + part.get(key, []) for key in ("surveys", "layouts")}
    common = entries.pop("every_survey", {})
    entries["surveys"] = _inherited(entries["surveys"])
    for key in ("surveys", "layouts"):
        entries[key].sort(key=lambda entry: int(entry.get("rank", 0)))
    return Office.model_validate(entries | {"surveys": [common | survey for survey in entries["surveys"]]})


def _inherited(surveys: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A survey that is `like` an earlier one has its keys, but for those by which it is known."""
    by_name: dict[str, dict[str, Any]] = {}
    for survey in surveys:
        model = by_name[survey.pop("like")] if "like" in survey else {}
        shared = {key: value for key, value in model.items() if key not in ("named", "labelled", "code")}
        by_name[survey["name"]] = shared | survey
    return list(by_name.values())
