"""Rogers and Castro's curve for each schedule that has enough moves."""

from collections import defaultdict
from typing import Any

import numpy as np
import pyarrow as pa

from python_udfs.age_models import as_published, fit_schedules

PEAK_COLUMNS = {
    "labour": ["a2", "alpha2", "mu2", "lambda2"],
    "retirement": ["retirement_a", "retirement_alpha", "retirement_mu", "retirement_lambda"],
    "student": ["student_a", "student_alpha", "student_mu", "student_lambda"],
}
NUMBERS = [
    "c",
    "a1",
    "alpha1",
    *(name for names in PEAK_COLUMNS.values() for name in names),
    "model_peak_age",
    "r_squared",
]
SCHEMA = pa.schema(
    {"schedule": pa.int64(), "converged": pa.bool_(), "is_at_limit": pa.bool_()}
    | dict.fromkeys(NUMBERS, pa.float64())
    | dict.fromkeys(["fitted", "by_single_age"], pa.list_(pa.float64()))
)
# The curve's peak is sought to a tenth of a year, among the young adults.
PEAK_AGES = np.arange(150, 451) / 10
# So many schedules are fitted together.
BATCH = 2000


def model(dbt: Any, session: Any) -> pa.Table:
    inputs = dbt.ref("int_age_model_inputs").filter("lack is null").order("schedule")
    alike = defaultdict(list)
    for first, last, *own in inputs.select("ages_from, ages_to, schedule, all_migrants, people").fetchall():
        alike[tuple(first), tuple(last)].append(own)
    batches = [
        _fitted(ages, rows[start : start + BATCH])
        for ages, rows in alike.items()
        for start in range(0, len(rows), BATCH)
    ]
    return pa.concat_tables([SCHEMA.empty_table(), *batches])


def _fitted(ages: tuple[tuple[int, ...], ...], rows: list[list[Any]]) -> pa.Table:
    schedules, migrants, people = map(np.array, zip(*rows, strict=True))
    fits = fit_schedules(np.array(ages[0]), np.array(ages[1]), migrants, people)
    peak_ages = PEAK_AGES[fits.at(PEAK_AGES).argmax(axis=1)]
    rates = migrants / people
    # Equal rates at every age leave nothing to explain.
    variance = np.where(np.ptp(rates, axis=1) > 0, rates.var(axis=1), np.nan)
    r_squared = 1 - ((rates - fits.fitted) ** 2).mean(axis=1) / variance
    numbers = np.column_stack(
        [fits.childhood, *(as_published(fits.peaks[name]) for name in PEAK_COLUMNS), peak_ages, r_squared]
    )
    lists = [pa.array(list(each)) for each in (fits.fitted, fits.at(np.arange(101.0)))]
    nullable = [pa.array(each, from_pandas=True) for each in numbers.T]
    columns = [schedules, fits.converged, fits.is_at_limit(), *nullable, *lists]
    return pa.table(columns, schema=SCHEMA)
