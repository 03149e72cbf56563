-- Itoh's out-migration table (26)-(42), with a radix of 1: how a cohort leaves its area by death or by moving.
{% set keys = 'area, base_year, open_age, decrements, sex' %}

with wanted as (
    select distinct
        area,
        base_year,
        open_age,
        decrements
    from {{ ref('int_rate_plans') }}
    inner join {{ ref('int_areas') }} using (level)
    where mover = 'once_a_step' and rates_source = 'schedules'
),

life_tables as (
    select
        {{ keys }},
        age_from,
        age_from = open_age as is_open,
        if(is_open, 0, survivors[age_from + 6]) as next_alive,
        {{ years_lived('age_from', 'if(is_open, 999, age_from + 4)') }} as lived,
        -- Where nobody died the difference is rounding, and a ratio to it would be anything.
        if(next_alive < (1 - 1e-9) * survivors[age_from + 1], survivors[age_from + 1] - next_alive, 0) as died
    from (select
        *,
        unnest(range(0, open_age + 1, 5))::integer as age_from
    from wanted)
    inner join (select * rename (year as base_year) from {{ ref('int_mortality_sources') }}) using (area, base_year)
    inner join {{ ref('int_scaled_life_tables') }} using (life_table)
    where not is_model
),

rates as (
    select
        {{ keys }},
        age_from,
        is_open,
        decrements = 'independent' as is_itoh,
        coalesce({{ ratio('died', 'lived') }}, 1) as death_rate,  -- (26)
        coalesce(moves.rate, 0) as out_migration_rate,
        moves.source,
        coalesce({{ ratio('lived - 5 * next_alive', 'died') }}, 2.5) as ax
    from life_tables
    left join {{ ref('int_out_migration_rates') }} as moves using (area, base_year, sex, age_from)
),

unbounded as (
    select
        *,
        death_rate + out_migration_rate as exit_rate,
        {{ event_probability('death_rate', 2.5) }} as death_alone,  -- (27)
        {{ event_probability('out_migration_rate', 2.5) }} as move_alone,  -- (28)
        case
            when is_open then 1
            when is_itoh then death_alone + move_alone  -- (31)
            -- Where moves outnumber deaths, the life table says little of when people leave: take a constant rate.
            when out_migration_rate > death_rate then 1 - exp(-5 * exit_rate)
            else {{ event_probability('exit_rate', 'ax') }}
        end as exit_probability,
        coalesce(case
            when not is_itoh then {{ ratio('out_migration_rate', 'exit_rate') }}
            when not is_open then {{ ratio('move_alone', 'death_alone + move_alone') }}
            else lag({{ ratio('move_alone', 'death_alone + move_alone') }}) over by_age  -- (32)
        end, 0) as moving_share
    from rates
    window by_age as (partition by {{ keys }} order by age_from)
),

decremented as (
    select
        *,
        coalesce(product(greatest(1 - exit_probability, 0)) over younger, 1) as lx,
        lx * least(exit_probability, 1) as exits,
        exits * moving_share as out_migrants,
        exits - out_migrants as deaths  -- (33)
    from unbounded
    window younger as (partition by {{ keys }} order by age_from rows between unbounded preceding and 1 preceding)
),

stationary as (
    select
        *,
        case
            when is_open and is_itoh then lx / death_rate  -- (36)
            when age_from < 35 or not is_itoh then coalesce({{ ratio('exits', 'exit_rate') }}, 5 * lx)  -- (34)
            -- (35), kept between 5·l at the two ends. The last closed group has no closed neighbour: a trapezoid.
            else 5 * lx - 2.5 * exits + if(
                age_from + 5 = open_age,
                0,
                greatest(-2.5 * exits, least(2.5 * exits, 5 / 24 * (lead(exits) over by_age - lag(exits) over by_age)))
            )
        end as person_years
    from decremented
    window by_age as (partition by {{ keys }} order by age_from)
),

-- The cohort that reaches each group: the births, the group before, or the last two together.
cohorts as (
    select
        *,
        {{ ratio('sum(person_years) over (partition by ' ~ keys ~ ' order by age_from desc)', 'lx') }}
            as stay_expectancy,  -- (37)
        coalesce(lag(person_years) over by_age, 5) + if(is_open, person_years, 0) as entering,
        least({{ ratio('person_years', 'entering') }}, 1) as ratio_in_table,  -- (38)-(40)
        {{ ratio('sum(out_migrants) over crossed', 'sum(exits) over crossed') }} as share_in_table
    from stationary
    window
        by_age as (partition by {{ keys }} order by age_from),
        crossed as (by_age rows 1 preceding)
)

select
    {{ keys }},
    age_from,
    source,
    death_rate,
    out_migration_rate,
    least(exit_probability, 1) * (1 - moving_share) as death_probability,
    least(exit_probability, 1) * moving_share as move_probability,
    exit_probability > 1 as is_clipped,
    lx,
    deaths,
    out_migrants,
    person_years,
    stay_expectancy,
    -- Past the age at which the table runs out of people, the group's own probabilities stand in.
    coalesce(ratio_in_table, exp(-5 * exit_rate)) as stay_ratio,
    (1 - stay_ratio) * coalesce(share_in_table, moving_share) as out_migration_probability  -- (41), (42)
from cohorts
