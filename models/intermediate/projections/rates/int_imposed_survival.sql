-- Survival for the runs whose own rates do not tell deaths from moves: by the area's life table, else by the model.
with members as (
    select
        runs.run,
        runs.step_years,
        runs.open_age,
        members.area,
        sources.sex,
        sources.life_table
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_scenario_areas') }} as members on runs.scenario = members.scenario
    inner join {{ ref('int_mortality_sources') }} as sources
        on members.area = sources.area and runs.base_year = sources.year
    where runs.run = runs.rates_run and runs.imposes_survival and members.area = members.ancestor
),

ratios as (
    select
        step_years,
        open_age,
        life_table,
        age_from,
        greatest({{ step_survival('step_years') }}, 1e-9) as survival_ratio
    from (select distinct
        step_years,
        open_age,
        life_table,
        unnest(range(0, open_age + 1, step_years))::integer as age_from
    from members)
    inner join {{ ref('int_scaled_life_tables') }} using (life_table)
)

select
    members.run,
    members.area,
    members.sex,
    ratios.age_from,
    ratios.survival_ratio
from members
inner join ratios using (step_years, open_age, life_table)
