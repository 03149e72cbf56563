"""Households and the social change, where they stand beside a table's subject. They never alter it."""

import re

from idou.inputs.formats.cube import Cube
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.tables import Table
from idou.inputs.words.labels import Facets, Meanings
from idou.inputs.words.text import plain
from idou.inputs.words.vocabulary import BESIDE, SYNONYMS

# The keys that narrow a count down to some of the people, or of the year.
_PARTS = ("nationality", "sex", "age", "mother_age", "month")


def with_measures(said: Meanings, defaults: Facets, cube: Cube, known: Knowledge) -> Meanings:
    """Each such label as the measure that it names, or as nothing where it may be of something else."""
    named = {facets.get("beside") for facets in said if facets}
    tables = {table.name for table in known.tables}
    has_households = "households" in tables or _counts_everyone(said, defaults, cube, known)
    has_change = not tables or bool(tables & {"social_change", "population", "births", "deaths", "moves"})
    # Where a census has both, those outside its institutions are the ones that headship rates count.
    households = "private_households" if "private_households" in named else "households"
    measures = {households: "households"} if has_households else {}
    measures |= {"social_change": "social_change"} if has_change else {}

    def measured(facets: Facets) -> Facets | None:
        rest = {name: text for name, text in facets.items() if name != "beside"}
        return rest | {"measure": measures[facets["beside"]]} if facets["beside"] in measures else None

    return [measured(facets) if facets and "beside" in facets else facets for facets in said]


def _counts_everyone(said: Meanings, defaults: Facets, cube: Cube, known: Knowledge) -> bool:
    """Beside movers or foreigners, households are theirs. Beside thousands, their unit is not known."""
    constants = cube.constants | known.terms.constants
    if float(known.terms.unit or constants.get("unit") or 1) != 1:
        return False
    if known.office.labels_are_known:
        return not re.search(known.office.partial_households, re.sub(r"\[.*?\]", "", plain(cube.title)))
    if any(constants.get(name, "total") != "total" for name in ("nationality", "sex", "age")):
        return False
    is_own = any(table.name == "population" for table in known.tables)
    for facets in (defaults | each for each in said if each is not None and "beside" not in each):
        is_population = facets.get("measure") in (("population", "count") if is_own else ("population",))
        if is_population and facets.get("nationality", "total") == "total":
            return True
    return False


def only_totals(cube: Cube, table: Table) -> Cube:
    """Of a key that the table lacks, as households lack a sex, only the totals are its rows."""
    for name in (name for name in _PARTS if name not in table.keys and table.name in BESIDE):
        if axis := cube.axis(name):
            is_total = axis.where(not text or plain(text) in SYNONYMS["total"] for text in axis.texts)
            cube = cube.replaced([axis], None).select(is_total)
    return cube
