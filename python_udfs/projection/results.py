"""The kernel's results as Arrow: a row for each run, year, sex and area, with lists over the ages."""

from typing import Any

import numpy as np
import pyarrow as pa

from python_udfs.arrays import FloatArray
from python_udfs.projection.destinations import Destinations
from python_udfs.projection.kernel import COMPONENTS, Step
from python_udfs.projection.rates import SEXES, STEP_YEARS, life_expectancy
from python_udfs.projection.tables import Row

_BY_AGE = pa.list_(pa.float64())
SCHEMA = pa.schema(
    {
        "run": pa.int32(),
        "year": pa.int32(),
        "sex": pa.string(),
        "area": pa.string(),
        "population": _BY_AGE,
        **dict.fromkeys(COMPONENTS, _BY_AGE),
        "flows": pa.list_(pa.struct({"destination": pa.string(), "migrants": _BY_AGE})),
        "total_fertility_rate": pa.float64(),
        "life_expectancy": pa.float64(),
    }
)


class Results:
    """A backtest keeps its populations alone. Components and flows keep ages if the run `has_detail`."""

    def __init__(self, run: Row, codes: Any, destinations: Destinations | None) -> None:
        self.run, self.destinations = run, destinations
        self.codes = pa.array(codes, pa.string())
        self.keys = {
            "sex": pa.array(SEXES).take(np.repeat(np.arange(len(SEXES)), len(codes))),
            "area": pa.concat_arrays([self.codes] * len(SEXES)),
        }

    def base(self, population: FloatArray) -> pa.RecordBatch:
        return self._batch({"population": _lists(population)}, self.run["base_year"])

    def step(self, year: int, step: Step) -> pa.RecordBatch:
        columns = {"population": _lists(step.population)}
        if self.run["scenario"]:
            for name, counts in step.components.items():
                columns[name] = _lists(
                    counts if self.run["has_detail"] else counts.sum(axis=0, keepdims=True)
                )
            if not step.rates.are_ratios:
                columns["total_fertility_rate"] = pa.array(
                    STEP_YEARS * step.rates.fertility.sum(axis=0).ravel()
                )
                columns["life_expectancy"] = pa.array(life_expectancy(step.rates.survival).ravel())
            if self.destinations:
                columns["flows"] = self._flows(self.destinations, step.components["out_migrants"])
        return self._batch(columns, year)

    def _flows(self, destinations: Destinations, leaving: FloatArray) -> pa.ListArray:
        flows = destinations.flows(leaving, self.run["has_detail"])
        is_inside = np.maximum(destinations.origins, destinations.destinations) < destinations.outside
        sex, pair = np.nonzero(flows.any(axis=0) & is_inside)
        rows = sex * len(self.codes) + destinations.origins[pair]
        cells = pa.StructArray.from_arrays(
            [self.codes.take(destinations.destinations[pair]), _lists(flows[:, sex, pair])],
            ["destination", "migrants"],
        )
        offsets = np.searchsorted(rows, np.arange(len(SEXES) * len(self.codes) + 1))
        return pa.ListArray.from_arrays(offsets.astype(np.int32), cells)

    def _batch(self, columns: dict[str, pa.Array], year: int) -> pa.RecordBatch:
        columns = self.keys | columns
        constants = {"run": self.run["run"], "year": year}
        size = len(self.keys["area"])
        arrays = [
            columns[each.name]
            if each.name in columns
            else pa.repeat(pa.scalar(constants.get(each.name), each.type), size)
            for each in SCHEMA
        ]
        return pa.RecordBatch.from_arrays(arrays, schema=SCHEMA)


def _lists(by_age: FloatArray) -> pa.ListArray:
    values = np.moveaxis(by_age, 0, -1).ravel()
    return pa.ListArray.from_arrays(np.arange(0, values.size + 1, len(by_age), dtype=np.int32), values)
