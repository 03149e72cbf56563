-- The last count of each run that pools periods, and those before it while each can be compared with the next.
with recursive runs as (
    {{ plans_with('pooled') }}
),

observed as (
    select * from {{ ref('int_observed_rates') }}
),

periods as (
    select
        level,
        year,
        year - earlier_year as period_years
    from {{ ref('int_count_periods') }}
    where is_usual
),

years as (
    select
        run,
        level,
        open_age,
        splits_change,
        0 as steps_back,
        0 as years_back,
        past_year as year
    from runs
    union all
    select
        run,
        level,
        open_age,
        splits_change,
        steps_back + 1 as steps_back,
        years_back + coalesce(period_years, 5) as years_back,
        year - coalesce(period_years, 5) as year
    from years
    left join periods using (level, year)
    where steps_back < {{ recommended().periods }}
),

schedule_years as (
    select
        level,
        open_age,
        year,
        bool_and(has_schedules) as has_schedules
    from observed
    inner join {{ ref('int_areas') }} using (area)
    group by all
),

-- An area that was not counted then takes part with its base population, and the past of the area above it.
cells as (
    select
        run,
        steps_back,
        years_back,
        years_back <= {{ recommended().years_back }} and coalesce(period_years, 5) >= {{ shortest_past() }}
        and steps_back < {{ recommended().periods }} as may_be_period,
        area,
        base.parent,
        sex,
        age_from,
        observed.population is not null as is_counted,
        coalesce(observed.population, base.population) as counted,
        coalesce(observed.entering, 0) as own_entering,
        own_entering + counted * coalesce(entering_per_person, 0) as entering,
        coalesce(observed.closed_population, 0) + counted * coalesce(closed_per_person, 0) as closed_population,
        coalesce(observed.survival_ratio, 0) as survival_ratio,
        coalesce(observed.fertility_rate, 0) as fertility_rate
    from {{ ref('int_base_rates') }} as base
    inner join years using (run)
    left join periods using (level, year)
    left join observed using (open_age, area, year, sex, age_from)
    left join {{ ref('int_borrowed_periods') }} using (open_age, area, year, sex, age_from)
),

counts as (
    select
        run,
        steps_back,
        bool_or(own_entering > 0) as has_earlier,
        steps_back = 0 or bool_or(may_be_period and entering > 0) as is_period
    from cells
    group by run, steps_back
    qualify coalesce(
        bool_and(has_earlier)
            over (partition by run order by steps_back rows between unbounded preceding and 1 preceding),
        true
    )
),

described as (
    select
        run,
        steps_back,
        is_period,
        has_schedules,
        splits_change as base_has_schedules,
        coalesce(lead(has_schedules) over by_period, false) as starts_with_schedules
    from counts
    inner join years using (run, steps_back)
    inner join schedule_years using (level, open_age, year)
    window by_period as (partition by run order by steps_back)
)

select
    run,
    steps_back,
    years_back,
    area,
    parent,
    sex,
    age_from,
    is_period,
    has_schedules,
    base_has_schedules,
    starts_with_schedules,
    is_counted,
    case when base_has_schedules then closed_population when age_from > 0 then entering else 0 end as at_risk,
    if(at_risk > 0, counted, 0) as found,
    survival_ratio,
    fertility_rate
from cells
inner join described using (run, steps_back)
