"""Who would have entered each cohort five years before a count, where the count before is not then."""

from typing import Any

import pyarrow as pa

from python_udfs.projection.periods import evened_cohorts


def model(dbt: Any, session: Any) -> pa.Table:
    return evened_cohorts(dbt.ref("int_uneven_periods").to_arrow_table())
