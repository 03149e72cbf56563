"""The estimates' kernels take one census and sex at a time, which bounds their memory."""

from duckdb import DuckDBPyRelation


def by_census_and_sex(inputs: DuckDBPyRelation) -> list[DuckDBPyRelation]:
    """Inputs with no rows are one part, so that the result still has its columns."""
    keys = inputs.select("base_year, sex").distinct().fetchall()
    return [inputs.filter(f"base_year = {year} and sex = '{sex}'") for year, sex in keys] or [inputs]
