"""The kernel's results as Arrow: a row for each run, year, sex and area, with lists over the ages.

An area's flows have a row of their own, with no sex. A larger area's rows have only its vital rates.
"""

from collections.abc import Iterator

import numpy as np
import pyarrow as pa

from python_udfs.arrays import FloatArray
from python_udfs.projection.destinations import Destinations
from python_udfs.projection.kernel import COMPONENTS, Step
from python_udfs.projection.rates import SEXES, aged, life_expectancy, pooled
from python_udfs.projection.tables import RateTable, Row

_BY_AGE = pa.list_(pa.float64())
_FLOW = pa.struct({"destination": pa.string(), "males": _BY_AGE, "females": _BY_AGE})
_COLUMNS = {
    "run": pa.int32(),
    "year": pa.int32(),
    "sex": pa.string(),
    "area": pa.string(),
    "population": _BY_AGE,
    "citizens": _BY_AGE,
    **dict.fromkeys(COMPONENTS, _BY_AGE),
    "flows": pa.list_(_FLOW),
    "by_assumptions": pa.float64(),
    "total_fertility_rate": pa.float64(),
    "life_expectancy": pa.float64(),
}
SCHEMA = pa.schema(_COLUMNS)


class Results:
    """Only a scenario keeps components and flows. They keep ages if it `has_detail`."""

    def __init__(self, run: Row, table: RateTable) -> None:
        self.run, self.plan = run, table.plan
        # Only people who move once in a step have one origin and one destination.
        self.destinations = table.destinations if table.plan["mover"] == "once_a_step" else None
        self.codes = pa.array(dict.fromkeys(table.areas), pa.string())
        self.keys = _keys(self.codes)
        self.larger_areas = table.larger_areas(run["scenario"]) if run["purpose"] == "scenario" else {}

    def base(self, population: FloatArray) -> pa.RecordBatch:
        return _batch(self.keys | self._populations(population), self.run, self.run["base_year"])

    def step(
        self, year: int, start: FloatArray, step: Step, unassumed: FloatArray | None
    ) -> Iterator[pa.RecordBatch]:
        columns = self._populations(step.population)
        if unassumed is not None:
            added = self._everyone(step.population - unassumed)
            columns["by_assumptions"] = pa.array(added.sum(axis=0).ravel())
        if self.run["purpose"] == "vision":
            columns |= self._vital_rates(step)
        if self.run["purpose"] == "scenario":
            for name, counts in step.components.items():
                kept = counts if self.plan["has_detail"] else counts.sum(axis=0, keepdims=True)
                columns[name] = _lists(self._everyone(kept))
            if step.rates.has_components:
                columns |= self._vital_rates(step)
                yield from self._of_larger_areas(year, start, step)
            if self.destinations:
                flows = self._flows(self.destinations, step.components["out_migrants"])
                yield _batch({"area": self.codes, "flows": flows}, self.run, year)
        yield _batch(self.keys | columns, self.run, year)

    def _everyone(self, counts: FloatArray) -> FloatArray:
        return counts[..., 0::2] + counts[..., 1::2] if self.plan["is_by_nationality"] else counts

    def _populations(self, population: FloatArray) -> dict[str, pa.Array]:
        if self.run.get("kept_ages"):
            population = np.add.reduceat(population, self.run["kept_ages"])
        citizens = {"citizens": _lists(population[..., 0::2])} if self.plan["is_by_nationality"] else {}
        return {"population": _lists(self._everyone(population))} | citizens

    def _vital_rates(self, step: Step) -> dict[str, pa.Array]:
        fertility, survival = step.rates.children_per_group, step.rates.survival
        if self.plan["is_by_nationality"]:
            weights = step.population + 1e-9
            fertility, survival = (
                self._everyone(rates * weights) / self._everyone(weights) for rates in (fertility, survival)
            )
        return _summaries(fertility, survival, step.rates.step_years)

    def _of_larger_areas(self, year: int, start: FloatArray, step: Step) -> Iterator[pa.RecordBatch]:
        """Their parts' rates, pooled age by age over the people at the start, as a target pools them."""
        if not self.larger_areas:
            return
        fertility, survival = (
            np.concatenate(
                [pooled(rates[..., own], people[..., own] + 1e-9) for own in self.larger_areas.values()], -1
            )
            for rates, people in ((step.rates.children_per_group, start), (step.rates.survival, aged(start)))
        )
        columns = _summaries(fertility, survival, step.rates.step_years)
        yield _batch(_keys(pa.array(list(self.larger_areas), pa.string())) | columns, self.run, year)

    def _flows(self, destinations: Destinations, leaving: FloatArray) -> pa.ListArray:
        flows = destinations.flows(leaving, self.plan["has_detail"])
        is_inside = np.maximum(destinations.origins, destinations.destinations) < destinations.outside
        pairs = np.flatnonzero(is_inside)
        by_sex = [_lists(flows[:, sex, pairs]) for sex in range(len(SEXES))]
        cells = pa.StructArray.from_arrays(
            [self.codes.take(destinations.destinations[pairs]), *by_sex], fields=_FLOW
        )
        offsets = np.searchsorted(destinations.origins[pairs], np.arange(len(self.codes) + 1))
        return pa.ListArray.from_arrays(offsets.astype(np.int32), cells)


def _keys(codes: pa.Array) -> dict[str, pa.Array]:
    return {
        "sex": pa.array(SEXES).take(np.repeat(np.arange(len(SEXES)), len(codes))),
        "area": pa.concat_arrays([codes] * len(SEXES)),
    }


def _summaries(fertility: FloatArray, survival: FloatArray, step_years: int) -> dict[str, pa.Array]:
    return {
        "total_fertility_rate": pa.array(fertility.sum(axis=0).ravel()),
        "life_expectancy": pa.array(life_expectancy(survival, step_years).ravel()),
    }


def _batch(columns: dict[str, pa.Array], run: Row, year: int) -> pa.RecordBatch:
    size = len(columns["area"])
    constants = {"run": run["run"], "year": year}
    columns = columns | {name: pa.array(np.full(size, value, np.int32)) for name, value in constants.items()}
    arrays = [columns[name] if name in columns else pa.nulls(size, kind) for name, kind in _COLUMNS.items()]
    return pa.RecordBatch.from_arrays(arrays, schema=SCHEMA)


def _lists(by_age: FloatArray) -> pa.ListArray:
    values = np.moveaxis(by_age, 0, -1).ravel()
    return pa.ListArray.from_arrays(np.arange(0, values.size + 1, len(by_age), dtype=np.int32), values)
