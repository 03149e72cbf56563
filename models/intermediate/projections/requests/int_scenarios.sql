-- The runs that are published, with what the marts and findings say of them.
select
    runs.run,
    runs.rates_run,
    runs.scenario,
    runs.method,
    runs.step_years,
    runs.level,
    runs.base_year,
    runs.rates,
    runs.known_until,
    runs.end_year,
    runs.open_age,
    runs.open_age is not null as needs_ages,
    requests.source_file is null as is_default,
    plans.has_detail,
    bases.is_census,
    bases.areas,
    bases.covers_nation,
    bases.uses_later_data
from {{ ref('int_runs') }} as runs
inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
inner join {{ ref('int_scenario_requests') }} as requests on runs.scenario = requests.scenario
inner join {{ ref('int_rate_plans') }} as plans on runs.rates_run = plans.run
where runs.purpose = 'scenario'
