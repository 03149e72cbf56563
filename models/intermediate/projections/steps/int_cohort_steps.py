"""Every step of the cohort projections: the scenarios and the vision's."""

from typing import Any

import pyarrow as pa

from python_udfs.projection.runs import project_runs


def model(dbt: Any, session: Any) -> pa.Table:
    session.register("runs", dbt.ref("int_kernel_runs").filter("not is_for_backtests"))
    session.register("plans", dbt.ref("int_rate_plans"))
    session.register("rates", dbt.ref("int_projection_rates"))
    session.register("assumptions", dbt.ref("int_run_assumptions"))
    session.register("migrant_ages", dbt.ref("int_migrant_ages"))
    session.register("members", dbt.ref("int_scenario_areas"))
    session.register("controls", dbt.ref("int_scenario_controls"))
    session.register("shares", dbt.ref("int_destination_shares"))
    session.register("led_areas", dbt.ref("int_led_areas"))
    session.register("later_growth", dbt.ref("int_later_growth"))
    session.register("later_ages", dbt.ref("int_later_ages"))
    session.register("later_events", dbt.ref("int_later_events"))
    return project_runs(session)
