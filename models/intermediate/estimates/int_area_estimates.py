"""Areas by five-year age: the year-to-year loop, with a fit to the parent's ages and the areas' totals."""

from python_udfs.area_estimate_table import estimate_areas


def model(dbt, session):
    return estimate_areas(dbt.ref("int_area_estimate_inputs").order("row_id").to_arrow_table())
