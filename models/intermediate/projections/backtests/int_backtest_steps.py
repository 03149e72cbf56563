"""Every step of the cohort backtests. They have no assumptions, so changing one leaves them be."""

from typing import Any

import pyarrow as pa

from python_udfs.projection.runs import project_runs


def model(dbt: Any, session: Any) -> pa.Table:
    kept_ages = dbt.ref("int_backtests").select("run, kept_ages")
    runs = dbt.ref("int_kernel_runs").filter("is_for_backtests").join(kept_ages, "run", "left")
    session.register("runs", runs)
    session.register("plans", dbt.ref("int_rate_plans"))
    session.register("rates", dbt.ref("int_projection_rates"))
    session.register("shares", dbt.ref("int_destination_shares"))
    session.register("led_areas", dbt.ref("int_led_areas"))
    session.register("later_growth", dbt.ref("int_later_growth"))
    session.register("later_ages", dbt.ref("int_later_ages"))
    session.register("later_events", dbt.ref("int_later_events"))
    return project_runs(session)
