"""Areas by five-year age: the year-to-year loop, with a fit to the parent's ages and the areas' totals."""

from typing import Any

import pyarrow as pa

from python_udfs.area_estimate_table import estimate_areas
from python_udfs.parts import by_census_and_sex


def model(dbt: Any, session: Any) -> pa.Table:
    parts = by_census_and_sex(dbt.ref("int_area_estimate_inputs"))
    return pa.concat_tables(estimate_areas(part.order("row_id").to_arrow_table()) for part in parts)
