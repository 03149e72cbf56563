"""The ages of deaths and moves that are given only as totals, by borrowed schedules."""

from typing import Any

import pyarrow as pa

from python_udfs.area_estimate_cohorts import borrow_ages


def model(dbt: Any, session: Any) -> pa.Table:
    return borrow_ages(dbt.ref("int_borrowed_age_inputs").to_arrow_table())
