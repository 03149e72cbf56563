"""What one count of a level's areas yields, as arrays, and the constant rates that follow from it."""

from dataclasses import dataclass, fields, replace

import numpy as np

from python_udfs.arrays import BoolArray, FloatArray, IntArray
from python_udfs.projection.rates import FEMALE, Rates, across_two_groups, ratio

CHILDBEARING_AGES = slice(3, 10)  # 15-49


@dataclass(frozen=True)
class Count:
    """Unknown values are zero. `entering` and `closed_population` describe the five years up to the count."""

    year: int
    # Whether its life tables and fertility rates were known by then.
    has_schedules: bool
    is_counted: BoolArray
    parent: IntArray
    population: FloatArray
    entering: FloatArray
    closed_population: FloatArray
    survival_ratio: FloatArray
    net_migration_rate: FloatArray
    cohort_change_ratio: FloatArray
    fertility_rate: FloatArray
    male_share: FloatArray
    out_migration_rate: FloatArray
    in_migrants: FloatArray
    out_migrants: FloatArray

    def of(self, areas: BoolArray) -> "Count":
        if areas.all():
            return self
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        arrays = {name: value for name, value in values.items() if isinstance(value, np.ndarray)}
        return Count(**values | {name: array.compress(areas, axis=-1) for name, array in arrays.items()})

    def with_borrowed_past(self, entering: FloatArray, closed: FloatArray, base: "Count") -> "Count":
        """`entering` and `closed` are per person at the count, and zero for an area with a past of its own.

        An area that was not counted then takes part with its `base` population.
        """
        population = np.where(self.is_counted, self.population, base.population)
        return replace(
            self,
            population=population,
            entering=self.entering + population * entering,
            closed_population=self.closed_population + population * closed,
        )

    def closed_rates(self) -> Rates:
        nothing = np.zeros_like(self.population)
        return Rates(
            survival=self.survival_ratio,
            fertility=self.fertility_rate,
            male_share=self.male_share[0, 0],
            net_rate=nothing,
            pooled_net_rate=nothing[..., :1],
            out_rate=nothing,
        )

    def rates(self) -> Rates:
        out_rate = across_two_groups(self.out_migration_rate)
        return replace(self.closed_rates(), net_rate=self.net_migration_rate, out_rate=out_rate)

    def change_ratios(self) -> Rates:
        """Hamilton and Perry's ratios. Row 0 of `cohort_change_ratio` is children over women aged 15-49."""
        children = self.cohort_change_ratio[0]
        fertility = np.zeros_like(self.population)
        fertility[CHILDBEARING_AGES, FEMALE] = children.sum(axis=0)
        return replace(
            self.closed_rates(),
            survival=np.concatenate([np.ones_like(children)[None], self.cohort_change_ratio[1:]]),
            fertility=fertility,
            male_share=ratio(children[0], children.sum(axis=0)),
            are_ratios=True,
        )
