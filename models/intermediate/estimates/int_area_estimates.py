"""Areas by five-year age: the year-to-year loop, with a fit to the parent's ages and the areas' totals."""

from typing import Any

import pyarrow as pa

from python_udfs.area_estimate_table import estimate_areas


def model(dbt: Any, session: Any) -> pa.Table:
    return estimate_areas(dbt.ref("int_area_estimate_inputs").order("row_id").to_arrow_table())
