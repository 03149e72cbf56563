-- Each goal with the areas that it reaches, and what is wrong with it. The catalogue has each fault's words.
with wholes as (
    select
        scenario,
        ancestor as area,
        list(area order by area) as areas
    from {{ ref('int_scenario_areas') }} as members
    where (scenario, ancestor) in (select (goals.scenario, goals.area) from {{ ref('stg_population_goals') }} as goals)
    group by all
),

runs as (
    select * from {{ ref('int_runs') }}
    inner join {{ ref('int_evidence_years') }} using (run)
    where purpose = 'scenario'
),

goals as (
    select
        row_number() over (order by given.source_file, given.source_line, area, year)::integer as goal_id,
        given.*,
        runs.run,
        runs.method,
        runs.rates_source,
        runs.level,
        runs.base_year,
        runs.end_year,
        runs.step_years,
        runs.open_age,
        runs.evidence_year,
        wholes.areas,
        (select {{ listed('runs.scenario') }} from runs) as scenarios,
        not exists (select 1 from {{ ref('stg_scenarios') }}) as is_default,
        runs.base_year + runs.step_years * ceil((given.year - runs.base_year) / runs.step_years)::integer as step_end
    from {{ ref('stg_population_goals') }} as given
    left join runs using (scenario)
    left join wholes using (scenario, area)
    anti join {{ ref('int_scenario_faults') }} using (scenario)
)

select
    *,
    case
        when run is null then 'assumption.scenario_not_known'
        when rates_source = 'totals' then 'assumption.no_rates'
        when areas is null then 'goal.area_not_projected'
        when year <= evidence_year then 'goal.year_has_passed'
        when year > end_year then if(is_default, 'goal.after_default_end', 'goal.after_end')
    end as fault,
    if(fault is null, null, to_json(goals)) as details
from goals
