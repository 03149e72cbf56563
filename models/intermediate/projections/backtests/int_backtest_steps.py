"""Every step of the cohort backtests. They have no assumptions, so changing one leaves them be."""

from typing import Any

import pyarrow as pa

from python_udfs.projection.runs import project_runs


def model(dbt: Any, session: Any) -> pa.Table:
    session.register("runs", dbt.ref("int_backtests"))
    session.register("plans", dbt.ref("int_rate_plans"))
    session.register("rates", dbt.ref("int_projection_rates"))
    session.register("shares", dbt.ref("int_destination_shares"))
    return project_runs(session)
