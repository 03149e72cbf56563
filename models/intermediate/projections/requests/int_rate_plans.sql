-- The rates that must be worked out. Runs that differ only in their steps share those of the first.
with lengths as (
    select
        rates_run as run,
        max((end_year - base_year) // step_years) as rate_steps,
        max(end_year) as end_year,
        bool_or(purpose = 'scenario') as serves_scenario
    from {{ ref('int_runs') }}
    group by all
)

select
    runs.run,
    {{ base_keys() }},
    runs.open_age,
    runs.decrements,
    runs.mother_ages,
    runs.rates_source,
    runs.mover,
    runs.imposes_survival,
    runs.has_components,
    lengths.rate_steps,
    lengths.end_year,
    lengths.serves_scenario,
    bases.past_year,
    bases.is_register,
    bases.covers_nation,
    bases.splits_change,
    bases.has_gross_moves,
    bases.flow_table,
    coalesce(rate_sets.is_by_nationality, false) as is_by_nationality,
    case
        when runs.rates_source = 'given' then rate_sets.births_from
        when runs.rates_source = 'count' then 'ratio'
        when runs.rates_source = 'schedules' or bases.splits_change then 'ages'
        else 'ratio'
    end as births_from,
    -- A child-woman ratio stands for five years' births too, but nothing stands for the deaths within a cohort ratio.
    case
        when runs.open_age is null then []
        when bases.splits_change and coalesce(rate_sets.births_from != 'ratio', runs.rates_source != 'count')
            then ['births', 'deaths', 'net_migrants']
        when step_years = 5 then ['births']
        else []
    end as later_events,
    methods.later_trend_weight,
    bases.areas * 5 / step_years <= {{ setting('projection_detail_up_to') }} and runs.open_age is not null
        as has_detail,
    case
        when step_years = 1 and runs.rates_source != 'given'
            then dense_rank() over (order by level, bases.is_register, runs.open_age)
    end::integer as series
from {{ ref('int_runs') }} as runs
inner join lengths using (run)
inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
inner join {{ ref('int_methods') }} as methods using (method, step_years)
left join (select * exclude (step_years) from {{ ref('int_rate_sets') }}) as rate_sets using (rates)
