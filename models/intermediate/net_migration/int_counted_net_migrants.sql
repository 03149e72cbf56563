-- Net migrants between two censuses as they were counted, in total and by age at the second census.
with pairs as (
    select * from {{ ref('int_census_pairs') }}
),

moves as (
    select * from {{ ref('int_area_moves') }}
),

-- Each year of events' part of the period, as years before the second census.
spans as (
    select
        *,
        {{ share_of_events(0, -1, 0) }} as before_census,
        greatest(end_year + before_census - year - 1, 0) as least_ago,
        least(end_year + before_census - year, years) as most_ago,
        years + (before_census not in (0, 1))::integer as calendar_years
    from (
        select
            *,
            unnest(range(start_year, end_year + 1)) as year
        from pairs
    )
    where most_ago > least_ago
),

events as (
    select
        pair,
        years,
        least_ago,
        most_ago,
        calendar_years,
        by_age,
        age_from,
        age_to,
        net_migrants
    from spans
    inner join moves using (area, year, nationality, sex)
    where basis = 'event'
),

whole_periods as (
    select
        pair,
        by_age,
        min(if(age_to is null, age_from, null)) // any_value(years) * any_value(years) as open_age
    from events
    group by pair, by_age
    having
        count(*) filter (where age_from = 0) = any_value(calendar_years)
        -- Groups wider than a cohort cannot be shared out among cohorts.
        and coalesce(bool_and(age_to - age_from < greatest(years, 5)), true)
),

-- A year's moves at some ages fill a rectangle of the Lexis diagram, through which several cohorts pass.
crossings as (
    select
        *,
        coalesce(age_to, age_from) + 1 as next_age,
        unnest(generate_series(
            least(floor((age_from + least_ago) / years) * years, open_age)::integer,
            least(floor((next_age + most_ago - 1e-9) / years) * years, open_age)::integer,
            years
        ))::integer as cohort_from
    from events
    inner join whole_periods using (pair, by_age)
),

recorded as (
    select
        pair,
        by_age,
        cohort_from as age_from,
        if(cohort_from < open_age, cohort_from + years - 1, null) as age_to,
        {{ strict_sum('net_migrants * (if(cohort_from < open_age, ' ~ moves_below_age('cohort_from + years')
            ~ ', most_ago - least_ago) - ' ~ moves_below_age('cohort_from') ~ ')') }} as net_migrants
    from crossings
    group by pair, by_age, cohort_from, open_age, years
),

-- Where no child born in the period moved anywhere, the census did not ask it of them.
transitions as (
    select
        *,
        by_age and age_to < years as is_born_in_period,
        bool_or(is_born_in_period and greatest(abs(net_migrants), in_migrants) > 0)
            over (partition by level, end_year, years) as is_asked_of_infants
    from pairs
    inner join (select * rename (year as end_year, interval_years as years) from moves)
        using (area, end_year, years, nationality, sex)
    where basis = 'transition'
)

select
    *,
    'recorded_moves' as survival_source
from recorded
union all by name
select
    pair,
    by_age,
    age_from,
    age_to,
    if(is_born_in_period and not is_asked_of_infants, null, net_migrants) as net_migrants,
    'earlier_residence' as survival_source
from transitions
