-- Each run's assumptions. One that extrapolates has the last five years' change in each area that it reaches.
with assumptions as (
    select
        runs.run,
        runs.rates_run,
        given.*,
        strengths.strengths
    from {{ ref('int_scenario_assumptions') }} as given
    inner join {{ ref('int_runs') }} as runs on given.scenario = runs.scenario
    inner join {{ ref('int_assumption_strengths') }} as strengths on given.assumption = strengths.assumption
    where
        (select verdict.is_sound from {{ ref('int_scenario_verdict') }} as verdict)
        and list_max(strengths.strengths) > 0
),

reached as (
    select
        * exclude (sex, age_from, areas),
        sex as named_sex,
        age_from as first_age,
        unnest(areas) as member
    from assumptions
    where change = 'extrapolate'
),

-- An area that was not counted five years before has no rates then, and shows no change.
compared as (
    select
        reached.assumption,
        reached.component,
        base.area,
        base.sex in (reached.named_sex, if(reached.named_sex = 'total', base.sex, null))
        and base.age_from between reached.first_age and coalesce(reached.age_to, 999) as is_named,
        if(reached.component = 'fertility', base.population, base.cohort) as weight,
        case reached.component
            when 'fertility' then [earlier.fertility_rate, base.fertility_rate]
            when 'mortality' then [{{ hazard('earlier.survival_ratio') }}, {{ hazard('base.survival_ratio') }}]
            when 'migration' then [earlier.net_migration_rate, base.net_migration_rate]
            else [
                ({{ across_two_groups('coalesce(earlier.out_migration_rate, 0)') }}), base.out_migration_rate
            ]
        end as rates
    from reached
    inner join {{ ref('int_base_rates') }} as base on reached.rates_run = base.run and reached.member = base.area
    inner join {{ ref('int_observed_rates') }} as earlier
        on
            reached.open_age = earlier.open_age and reached.base_year - reached.step_years = earlier.year
            and base.area = earlier.area and base.sex = earlier.sex and base.age_from = earlier.age_from
    where earlier.survival_ratio is not null
    window by_age as (partition by reached.assumption, base.area, base.sex order by base.age_from)
),

-- The change is taken over all the ages named, since one group's is mostly chance. Net migration changes by a
-- difference in each area, and the other rates by one factor, here as its log.
changes as (
    select
        assumption,
        area,
        sum(weight * coalesce(rates[1], 0)) as earlier,
        sum(weight * rates[2]) as latest,
        coalesce(if(
            component = 'migration',
            {{ ratio('latest - earlier', 'sum(weight)') }},
            ln(greatest(sum(latest) over whole, 1e-300) / nullif(sum(earlier) over whole, 0))
        ), 0) as past_change
    from compared
    where is_named
    group by assumption, component, area
    window whole as (partition by assumption)
),

by_assumption as (
    select
        assumption,
        list(area order by area) as changed_areas,
        list(past_change order by area) as past_changes
    from changes
    group by all
),

-- A home's people have aged by the end of its step.
occupants as (
    select
        assumptions.assumption,
        occupants.sex,
        least((occupants.age + years_left_in_step) // step_years * step_years, open_age) as age_from,
        sum(occupants.persons) as persons
    from assumptions
    inner join {{ ref('int_dwelling_occupants') }} as occupants using (dwelling_type)
    group by all
),

by_development as (
    select
        assumption,
        list(struct_pack(sex, age_from, persons) order by sex, age_from) as occupants
    from occupants
    group by all
)

select
    run,
    assumption,
    component,
    change,
    value,
    areas,
    sex,
    age_from,
    age_to,
    is_for_each_area,
    {{ takes_migrants_ages() }} as takes_migrants_ages,
    occupants,
    strengths,
    covariate_areas,
    covariate_paths,
    changed_areas,
    past_changes
from assumptions
left join by_assumption using (assumption)
left join by_development using (assumption)
