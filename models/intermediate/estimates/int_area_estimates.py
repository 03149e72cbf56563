"""Areas by five-year age: the year-to-year loop, with a fit to the parent's ages and the areas' totals."""

from typing import Any

import pyarrow as pa

from python_udfs.area_estimate_table import estimate_areas


def model(dbt: Any, session: Any) -> pa.Table:
    inputs = dbt.ref("int_area_estimate_inputs")
    parts = [
        inputs.filter(f"base_year = {year} and sex = '{sex}'")
        for year, sex in inputs.select("base_year, sex").distinct().fetchall()
    ]
    return pa.concat_tables(
        estimate_areas(part.order("row_id").to_arrow_table()) for part in parts or [inputs]
    )
