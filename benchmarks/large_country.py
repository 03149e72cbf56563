"""A synthetic Japan-sized country: 1,900 municipalities in 47 regions, six censuses, ten years of flows."""

from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet

from python_udfs.arrays import FloatArray, IntArray

MUNICIPALITIES, REGIONS, PEOPLE = 1900, 47, 125e6
CENSUSES = range(1995, 2021, 5)
LAST_YEAR = 2020
SEXES = np.array(["male", "female"])
FIVE_YEAR_AGES = np.array([*(f"{age}-{age + 4}" for age in range(0, 90, 5)), "90+"])
TEN_YEAR_AGES = np.array([*(f"{age}-{age + 9}" for age in range(0, 80, 10)), "80+"])
MOVERS_BY_AGE = np.array([0.09, 0.08, 0.38, 0.22, 0.10, 0.06, 0.03, 0.02, 0.02])
# With these gravity weights, this many moves a year fill about a million cells by pair, sex and age.
MOVES_A_YEAR = 2_350_000


class Country:
    def __init__(self, areas: int = MUNICIPALITIES, seed: int = 1) -> None:
        self.random = np.random.default_rng(seed)
        self.region = np.sort(np.arange(areas) % REGIONS)
        self.codes = np.array([f"M{number:04}" for number in range(areas)])
        centres = self.random.uniform((-45, -150), (-35, -138), (REGIONS, 2))
        self.points = centres[self.region] + self.random.normal(0, 0.3, (areas, 2))
        size = self.random.lognormal(0, 1.5, areas)
        self.size = PEOPLE * size / size.sum()

    def write(self, workspace: Path, flow_years: int = 10) -> int:
        """Write the input files, and return the number of flow rows."""
        data = workspace / "data"
        data.mkdir(parents=True, exist_ok=True)
        for name, table in {"areas": self._areas(), **self._vital_tables(max(flow_years, 10))}.items():
            pyarrow.parquet.write_table(table, data / f"{name}_synthetic.parquet")
        if not flow_years:
            return 0
        gravity, rows = self._gravity(), 0
        for year in range(LAST_YEAR - flow_years + 1, LAST_YEAR + 1):
            flows = self._flows(year, gravity)
            pyarrow.parquet.write_table(flows, data / f"flows_synthetic_{year}.parquet")
            rows += len(flows)
        return rows

    def _areas(self) -> pa.Table:
        regions = [f"R{number:02}" for number in range(REGIONS)]
        codes = ["ZZ", *regions, *self.codes]
        upper = [None] * (1 + REGIONS)
        return pa.table(
            {
                "area": codes,
                "name": [f"{code} (synthetic)" for code in codes],
                "level": ["country"] + ["region"] * REGIONS + ["municipality"] * len(self.codes),
                "parent": [None] + ["ZZ"] * REGIONS + [regions[index] for index in self.region],
                "lat": upper + self.points[:, 0].tolist(),
                "lon": upper + self.points[:, 1].tolist(),
            }
        )

    def _vital_tables(self, estimate_years: int) -> dict[str, pa.Table]:
        """Each census by sex and age, with that year's deaths; births and total deaths for every year."""
        ages = np.arange(len(FIVE_YEAR_AGES)) * 5 + 2.5
        mortality = 2e-4 + np.array([[3e-5], [1.5e-5]]) * np.exp(0.097 * ages)
        surviving = np.exp(-5 * mortality)
        shape = np.cumprod(surviving, axis=1)
        people = self.size[:, None, None] * shape / shape.sum()
        pull = 0.04 * np.log(self.size / np.median(self.size))[:, None, None] - 0.06
        fertility = np.array([0.003, 0.03, 0.09, 0.1, 0.05, 0.01, 0.0005])
        parts: dict[str, list[pa.Table]] = {"population": [], "deaths": [], "births": []}
        for year in CENSUSES:
            counted = self.random.poisson(people)
            births = self.random.poisson(people[:, 1:, 3:10] * fertility)
            parts["population"].append(self._by_age(year, counted, SEXES, "age", FIVE_YEAR_AGES))
            deaths = self.random.poisson(people * mortality)
            parts["deaths"].append(self._by_age(year, deaths, SEXES, "age", FIVE_YEAR_AGES))
            for each in range(year, min(year + 5, LAST_YEAR + 1)):
                mothers = FIVE_YEAR_AGES[3:10]
                parts["births"].append(self._by_age(each, births, np.array(["total"]), "mother_age", mothers))
                if each > year:
                    all_ages = deaths.sum(axis=2, keepdims=True)
                    parts["deaths"].append(self._by_age(each, all_ages, SEXES, "age", np.array(["total"])))
            older = people * surviving * (1 + pull * np.exp(-(((ages - 20) / 9) ** 2)))
            newborn = 5 * births.sum(axis=2, keepdims=True) * np.array([[0.512], [0.488]])
            people = np.concatenate([newborn, older[..., :-2], older[..., -2:].sum(axis=2, keepdims=True)], 2)
        tables = {name: pa.concat_tables(tables) for name, tables in parts.items()}
        totals = counted.sum(axis=2, keepdims=True)
        between = [year for year in range(LAST_YEAR - estimate_years + 1, LAST_YEAR) if year not in CENSUSES]
        estimates = pa.concat_tables(
            self._by_age(y, totals, SEXES, "age", np.array(["total"])) for y in between
        )
        tables["population_estimates"] = estimates.append_column(
            "kind", pa.repeat("estimate", len(estimates))
        )
        return tables

    def _by_age(
        self, year: int, counts: IntArray, sexes: np.ndarray, column: str, ages: np.ndarray
    ) -> pa.Table:
        area, sex, age = np.indices(counts.shape).reshape(3, -1)
        keys = {
            "area": self.codes[area],
            "year": np.full(area.size, year),
            "sex": sexes[sex],
            column: ages[age],
        }
        return pa.table({**keys, "count": counts.ravel()})

    def km(self) -> FloatArray:
        return np.asarray(100 * np.linalg.norm(self.points[:, None] - self.points, axis=2) + 3)

    def matrix(self) -> IntArray:
        """A year's moves of all ages."""
        return self.random.multinomial(MOVES_A_YEAR, self._gravity()).reshape(len(self.codes), -1)

    def _gravity(self) -> FloatArray:
        weights: FloatArray = np.outer(self.size, self.size) * self.km() ** -1.5
        np.fill_diagonal(weights, 0)
        weights *= (self.size / weights.sum(axis=1))[:, None]
        return np.ravel(weights / weights.sum())

    def _flows(self, year: int, gravity: FloatArray) -> pa.Table:
        pairs = np.repeat(np.arange(gravity.size), self.random.multinomial(MOVES_A_YEAR, gravity))
        classes = self.random.choice(18, pairs.size, p=np.tile(MOVERS_BY_AGE, 2) / 2)
        cells, counts = np.unique(pairs * 18 + classes, return_counts=True)
        origin, destination, sex, age = np.unravel_index(cells, (len(self.codes), len(self.codes), 2, 9))
        labels = {"origin": (origin, self.codes), "destination": (destination, self.codes)}
        labels |= {"sex": (sex, SEXES), "age": (age, TEN_YEAR_AGES)}
        columns = {name: pa.array(names).take(index) for name, (index, names) in labels.items()}
        return pa.table({**columns, "year": np.full(cells.size, year), "count": counts})
