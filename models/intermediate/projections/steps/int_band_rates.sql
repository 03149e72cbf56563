-- Each row of `age_bands` in each year of each scenario, and how the band fits its age groups.
with runs as (
    select * from {{ ref('int_scenarios') }}
    where needs_ages
),

given as (
    select
        * exclude (area) replace (coalesce(year, 0) as year, coalesce(age_to, 999) as age_to),
        coalesce(area, {{ nation() }}) as source_area
    from {{ ref('stg_age_bands') }}
),

-- A rate for one sex comes before a rate for both.
by_sex as (
    select
        band,
        source_area,
        year,
        sexes.sex,
        age_from,
        age_to,
        rate
    from given
    inner join {{ both_sexes() }} on given.sex in (sexes.sex, 'total')
    qualify dense_rank() over (partition by band, source_area, sexes.sex order by given.sex = 'total') = 1
),

-- A row with no year holds in all years, unless its ages have rows with one.
dated as (
    select * from by_sex
    qualify year > 0 or max(year) over (partition by band, source_area, sex, age_from, age_to) = 0
),

moments as (
    select
        run,
        band,
        source_area,
        sex,
        age_from,
        age_to,
        bool_and(age_from <= open_age and (age_to = 999 or age_to < open_age)) over whole_band as fits,
        bool_or(age_from % step_years > 0 or (age_to + 1) % step_years > 0) over whole_band as is_graduated,
        range(base_year, end_year + 1, if(is_graduated, 1, step_years)) as years
    from (select distinct
        band,
        source_area,
        sex,
        age_from,
        age_to
    from dated)
    cross join runs
    window whole_band as (partition by run, band)
),

rates as ({{ interpolate(
    '(select * exclude (years), unnest(years)::integer as moment from moments)',
    'dated', ['band', 'source_area', 'sex', 'age_from', 'age_to'], 'rate'
) }})

select
    run,
    band,
    source_area,
    moment as year,
    sex,
    age_from,
    age_to,
    fits,
    is_graduated,
    rate
from rates
