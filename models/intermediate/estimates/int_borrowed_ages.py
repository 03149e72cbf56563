"""The ages of deaths and moves that are given only as totals, by borrowed schedules."""

from typing import Any

import pyarrow as pa

from python_udfs.area_estimate_cohorts import borrow_ages

CHAINS_AT_ONCE = 1000


def model(dbt: Any, session: Any) -> pa.Table:
    chains = dbt.ref("int_borrowed_age_inputs").to_arrow_reader(CHAINS_AT_ONCE)
    parts = [borrow_ages(pa.table(batch)) for batch in chains]
    return pa.concat_tables(parts or [borrow_ages(chains.schema.empty_table())])
