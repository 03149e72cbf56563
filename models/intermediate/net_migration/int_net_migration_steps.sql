-- Cohorts as wide as the interval, up to the last age: each ends the period where the next began it, so they chain.
{% set keys = period_keys() ~ ', survival_source' %}

with cohorts as (
    select
        *,
        last_age + 1 - age_from as width,
        age_from // years * years as own_step
    from {{ ref('int_net_migration') }}
),

-- The first cohort that runs past its step, usually the open one, takes in all that are older.
schedules as (
    select
        {{ keys }},
        min(if(age_from + width > own_step + years, own_step, null)) as open_age,
        coalesce(open_age, max(age_from + width - years)) as oldest_step,
        {{ one_or_both('survival_from') }} as survival_from,
        row_number() over (order by {{ keys }})::integer as schedule,
        -- The periods through which a real cohort can be followed.
        dense_rank() over (order by area, nationality, sex, survival_source, end_year - start_year)::integer as series
    from cohorts
    group by {{ keys }}
),

placed as (
    select
        cohorts.*,
        schedule,
        least(own_step, open_age) as step_from,
        if(step_from = open_age, null, step_from + years - 1) as step_to
    from cohorts
    inner join schedules using ({{ keys }})
    where step_from <= least({{ setting('tnmr_last_age') }}, oldest_step)
),

summed as (
    select
        schedule,
        survival_source,
        years,
        step_from as age_from,
        step_to as age_to,
        sum(width) = coalesce(step_to, 999) + 1 - step_from as is_whole,
        {%- for count in ['start_population', 'closed_population', 'end_population'] %}
            {{ strict_sum(count) }} as {{ count }},
        {%- endfor %}
        {{ strict_sum(forward_in_a_sum()) }} as net_migrants,
        {{ step_rate('start') }} as start_rate,
        {{ step_rate('closed') }} as closed_rate,
        {{ ratio(strict_sum('(net_migrants_forward + net_migrants_reverse) / 2'), 'sum(start_population)') }}
            as average_rate
    from placed
    group by schedule, survival_source, years, step_from, step_to
),

chained as (
    select
        *,
        row_number() over by_age as step,
        is_whole and age_from <= coalesce(lag(age_from) over by_age, 0) + years as follows_on,
        lead(age_from) over by_age is null as is_last,
        -- Note 6: half of each cohort that crosses an age group, and all of the births and of the open cohort.
        lead(is_whole) over by_age and lead(age_from) over by_age = age_from + years as has_next,
        lead(age_to) over by_age is null as next_is_open,
        net_migrants * if(age_from = 0, 1, 0.5) + lead(net_migrants) over by_age * if(next_is_open, 1, 0.5)
            as net_migrants_at_age,
        lead(start_population) over by_age + end_population
        + if(next_is_open, lead(end_population) over by_age, 0) as at_both_censuses,
        if(follows_on and has_next, at_both_censuses / 2, null) as mid_population,
        {{ ratio('net_migrants_at_age', 'years * mid_population') }} as central_mx,
        if(years * central_mx < 2, years * central_mx / (1 - years * central_mx / 2), null) as central_rate
    from summed
    -- Without births in the period, or the moves of those born in it, the table starts at the first census.
    where
        age_from > 0 or is_whole and case survival_source
            when 'published_rates' then coalesce(start_rate, closed_rate) is not null
            when 'earlier_residence' then start_population + net_migrants is not null
            else start_population > 0
        end
    window by_age as (partition by schedule order by age_from)
)

-- A step cannot take away more than everyone.
select
    schedules.* exclude (open_age, oldest_step),
    years,
    step,
    is_last,
    age_from,
    age_to,
    start_population,
    closed_population,
    end_population,
    mid_population,
    if(follows_on, net_migrants, null) as net_migrants,
    central_mx,
    if(follows_on and start_rate >= -1, start_rate, null) as qx,
    if(follows_on and closed_rate >= -1, closed_rate, null) as closed_qx,
    if(follows_on and average_rate >= -1, average_rate, null) as average_qx,
    if(central_rate >= -1, central_rate, null) as central_qx,
    follows_on,
    least(start_rate, closed_rate, central_rate) < -1 or years * central_mx >= 2 as is_out_of_range
from chained
inner join schedules using (schedule)
