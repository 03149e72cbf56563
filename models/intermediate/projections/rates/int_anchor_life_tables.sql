-- The life table of each anchor area and year, by five-year age to 100+, with a radix of 1.
{% set keys = 'anchor, year, sex' %}

with sources as (
    select distinct
        anchor,
        year,
        schedule_area,
        schedule_year,
        is_scaled
    from {{ ref('int_mortality_sources') }}
    qualify row_number() over (partition by anchor, year order by area != anchor, area) = 1
),

-- A table for both sexes together serves a sex that has none.
curves as (
    select
        area,
        year,
        sexes.sex,
        curves.sex as table_sex,
        years_ahead
    from {{ ref('int_survival_curves') }} as curves
    semi join sources on curves.area = sources.schedule_area and curves.year = sources.schedule_year
    inner join {{ both_sexes() }} on curves.sex = sexes.sex or curves.sex = 'total'
    qualify row_number() over (partition by area, year, sexes.sex order by curves.sex = 'total') = 1
),

survivors as (
    select
        area,
        year,
        sex as table_sex,
        age_from,
        sum(dx) over (partition by area, year, sex order by age_from desc) as given_lx
    from {{ ref('int_life_tables') }}
    semi join curves using (area, year)
),

five_year as (
    select
        area,
        year,
        sex,
        table_sex,
        age_from,
        {{ years_ahead('age_from') }} as tx,
        tx - if(age_from < 100, {{ years_ahead('age_from + 5') }}, 0) as person_years,
        ({{ years_ahead('age_from - 1') }} - {{ years_ahead('age_from + 1') }}) / 2 as lx_on_curve
    from (select
        *,
        unnest(range(0, 101, 5))::integer as age_from
    from curves)
),

schedules as (
    select
        area as schedule_area,
        year as schedule_year,
        sex,
        age_from,
        coalesce(given_lx, lx_on_curve) as lx,
        lead(lx, 1, 0) over (partition by area, year, sex order by age_from) as next_lx,
        -- Where nobody died the difference is rounding, and a ratio to it would be anything.
        if(lx - next_lx > 1e-9 * lx, lx - next_lx, 0) as dx,
        coalesce({{ ratio('dx', 'person_years') }}, 1) as mx,
        coalesce({{ ratio('person_years - 5 * next_lx', 'dx') }}, 2.5) as ax,
        coalesce({{ ratio('lx', 'tx') }}, 1) as open_mx
    from five_year
    left join survivors using (area, year, table_sex, age_from)
),

expected as (
    select
        {{ keys }},
        sum(population * if(age_from = last_group, open_mx, mx)) as expected_deaths
    from sources
    inner join schedules using (schedule_area, schedule_year)
    inner join (select * rename (area as anchor) from {{ ref('int_chosen_counts_by_age') }})
        using ({{ keys }}, age_from)
    where is_scaled
    group by all
),

recorded as (
    select
        area as anchor,
        year,
        sex,
        deaths
    from ({{ everyone_else_citizens('int_deaths', 'deaths') }})
    where not by_age
),

-- Each sex is scaled to its own deaths, where both have enough.
scales as (
    select
        {{ keys }},
        if(
            min(coalesce(recorded.deaths, 0)) over both_sexes >= {{ fewest_events() }},
            {{ ratio('recorded.deaths', 'expected_deaths') }},
            {{ ratio('together.deaths', 'sum(expected_deaths) over both_sexes') }}
        ) as scale
    from expected
    left join recorded using ({{ keys }})
    inner join (
        select * exclude (sex) from recorded
        where sex = 'total'
    ) as together using (anchor, year)
    window both_sexes as (partition by anchor, year)
),

scaled as (
    select
        {{ keys }},
        age_from,
        ax,
        coalesce(scales.scale, 1) as scale,
        mx * coalesce(scales.scale, 1) as mx
    from sources
    inner join schedules using (schedule_area, schedule_year)
    left join scales using ({{ keys }})
)

select
    *,
    if(age_from = 100, 1, {{ event_probability('mx', 'ax') }}) as qx,
    coalesce(product(1 - qx) over younger, 1) as lx,
    lx * if(age_from = 100, 1 / mx, 5 - (5 - ax) * qx) as person_years
from scaled
window younger as (partition by {{ keys }} order by age_from rows between unbounded preceding and 1 preceding)
