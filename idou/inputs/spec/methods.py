"""The methods of projection, as the seed that the models read declares them."""

import csv

from idou.paths import METHODS_SEED, project_dir

_ROWS = list(csv.DictReader((project_dir() / METHODS_SEED).read_text(encoding="utf-8").splitlines()))


def _methods(**having: str) -> list[str]:
    return list(dict.fromkeys(row["method"] for row in _ROWS if having.items() <= row.items()))


# A rule in `tables.yml` names one of these as `$yearly_methods`, and its words as `{yearly_methods}`.
METHOD_LISTS = {
    "methods": _methods(),
    "yearly_methods": _methods(step_years="1"),
    "methods_of_given_rates": _methods(rates_source="given"),
    "methods_of_totals": _methods(rates_source="totals"),
}
