"""The ages of deaths and moves that are given only as totals, by borrowed schedules."""

from typing import Any

import pyarrow as pa

from python_udfs.area_estimate_cohorts import borrow_ages
from python_udfs.parts import by_census_and_sex


def model(dbt: Any, session: Any) -> pa.Table:
    parts = by_census_and_sex(dbt.ref("int_borrowed_age_inputs"))
    return pa.concat_tables(borrow_ages(part.to_arrow_table()) for part in parts)
