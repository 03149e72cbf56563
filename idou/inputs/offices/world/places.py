"""The areas of one table, in a country whose areas are not built in."""

import re
from math import prod

import numpy as np
from duckdb import DuckDBPyConnection

from idou.inputs.formats.cube import Cube, Label
from idou.inputs.offices.world.labels import CODE_AND_LABEL
from idou.inputs.offices.world.nesting import parents_by_sums, partly_listed
from idou.inputs.problems import Note, refusal
from idou.inputs.queries import Queries
from idou.inputs.spec.country import ALL_AREAS, TOTAL, Country
from idou.inputs.spec.office import AREA_ROLES, Office, Survey
from idou.inputs.spec.reading import Gazetteer, Reading
from idou.inputs.spec.side_file import IGNORE
from idou.inputs.words.labels import read_label
from idou.inputs.words.spelling import plain
from idou.messages import say

sql = Queries(__file__)
# PxWeb writes "01 Stockholm county".
_NUMBER_AND_NAME = re.compile(r"([A-Z]{0,3}\d+[A-Z]?) +(\D.*)")


class Places(Country):
    def __init__(self, cube: Cube, terms: Survey, office: Office, reading: Reading) -> None:
        self.source, self.terms, self.office, self.reading = cube.source, terms, office, reading
        axes = [axis for axis in cube.axes if axis.role in AREA_ROLES]
        self.is_flows = len(axes) > 1
        keys = ("area", *(axis.name for axis in axes))
        self.renamed = {old: new for key in keys for old, new in terms.labels.get(key, {}).items()}
        # How many cells each key has, where a variable's labels are added up.
        self.parts = prod(axis.labels.count(("",)) for axis in cube.axes if axis.role == "summed")
        # Each area's name, in the order of the file.
        self.names: dict[str, str] = {}
        if not axes:
            titled = re.match(terms.area_in_title, cube.title)
            self.top = terms.constants.get("area") or (titled[1] if titled else ALL_AREAS)
            if self.top == ALL_AREAS and cube.delimiter and not cube.title:
                raise refusal(cube.source, None, say("inputs.no_areas", side=terms.path(cube.source)))

    def identify(self, labels: list[Label], gazetteer: Gazetteer) -> list[str | None]:
        labels = [label[-1:] if label[0] == label[-1] else label for label in labels]
        splits = [CODE_AND_LABEL.fullmatch(last) or _NUMBER_AND_NAME.fullmatch(last) for *_, last in labels]
        are_joined = 2 * sum(map(bool, splits)) > len(labels)
        found = []
        for label, split in zip(labels, splits, strict=True):
            code, name = label[0] or label[-1], label[-1]
            if split and (split[1] == code or (are_joined and len(label) == 1)):
                code, name = split[1], split[2]
            found.append(self._area(self.renamed.get(label[-1], self.renamed.get(code, code)), name))
        if found == [TOTAL]:
            self.top = ALL_AREAS
            return [self.top]
        gazetteer.names |= {code: name for code, name in self.names.items() if name != code}
        return [None if area == TOTAL and self.is_flows else area for area in found]

    def _area(self, code: str, name: str) -> str | None:
        if code == IGNORE or any(re.search(self.office.aggregates, plain(text)) for text in (code, name)):
            return None
        if (
            not code
            or code == "unknown"
            or any(re.search(self.office.nowhere, plain(t)) for t in (code, name))
        ):
            return "unknown"
        if read_label(name) == {} and code == name:
            return TOTAL
        self.names[code] = name
        return code

    def untangle(self, connection: DuckDBPyConnection, survey: Survey, words: str) -> None:
        if self.parts > 1:
            sql.run(connection, "add_parts", [self.parts])
        sql.run(connection, "place_open_group")
        for (age,) in sql.run(connection, "open_last_age"):
            self.reading.notes.append(Note("note", say("inputs.last_age_open", source=self.source, age=age)))
        if self.top == ALL_AREAS:
            self.reading.gazetteer.levels[ALL_AREAS] = "country"
        if self.names:
            self._nest(connection)

    def _nest(self, connection: DuckDBPyConnection) -> None:
        """By their codes, then by their sums, and what is left lies in the country if that is listed."""
        gazetteer, codes = self.reading.gazetteer, list(self.names)
        sums = connection.execute(sql("sums"), [codes]).fetchnumpy()
        values = np.full((len(codes), int(sums["key"].max(initial=0)) + 1), np.nan)
        values[sums["area"], sums["key"]] = sums["value"]
        parents = {code: parent for code in codes if (parent := self._listed_parent(code))}
        parents = parents if self.terms.parents else _parents_by_prefix(codes)
        roots = [place for place, code in enumerate(codes) if code not in parents]
        parents |= {
            codes[roots[part]]: codes[roots[of]] for part, of in parents_by_sums(values[roots]).items()
        }
        wholes = [code for code in codes if code not in parents and self._is_whole(code)]
        for whole in wholes[:1]:
            parents |= {code: whole for code in codes if code not in parents and code != whole}
        gazetteer.parents |= parents
        for code in codes:
            fitting = [level for level, pattern in self.terms.levels.items() if re.fullmatch(pattern, code)]
            if fitting:
                gazetteer.levels[code] = fitting[0]
        gazetteer.partly_listed += partly_listed(parents, dict(zip(codes, values, strict=True)))
        if parents:
            larger = [self.names[code] for code in codes if code in set(parents.values())]
            self.reading.details.append(say("inputs.areas_nested", areas=larger))

    def _is_whole(self, code: str) -> bool:
        pattern = f"{self.office.whole_country}|{self.terms.whole_country}"
        return any(re.fullmatch(pattern, plain(text)) for text in (code, self.names[code]))

    def _listed_parent(self, code: str) -> str | None:
        """Steps to areas that this file lacks are noted too, as another file may have them."""
        for pattern, template in self.terms.parents.items():
            if match := re.fullmatch(pattern, code):
                parent = self.reading.gazetteer.parents[code] = match.expand(template)
                return parent if parent in self.names else self._listed_parent(parent)
        return None


def _parents_by_prefix(codes: list[str]) -> dict[str, str]:
    """0114 lies in 01. Only codes with leading zeros are built like that: 1, 10 and 100 are a mere count."""
    numbers = {code for code in codes if code.isdigit()}
    if not any(code.startswith("0") and code.strip("0") for code in numbers):
        return {}
    prefixes = ((code, code[:length]) for code in numbers for length in range(2, len(code)))
    return {code: prefix for code, prefix in prefixes if prefix in numbers and prefix.strip("0")}
