-- The population that given rates can start from, in their own age groups and nationalities.
with rate_sets as (
    select * from {{ ref('int_rate_sets') }}
),

base_years as (
    select
        rates,
        first_base_year as year
    from rate_sets
    union
    select
        rates,
        base_year as year
    from {{ ref('stg_scenarios') }}
),

wanted as (
    select * from rate_sets
    inner join base_years using (rates)
    inner join (select distinct
        name as rates,
        area
    from {{ ref('stg_projection_rates') }}) using (rates)
    where year >= first_base_year and (year - first_base_year) % step_years = 0
),

counted as (
    select
        rates,
        area,
        year,
        kind,
        nationality,
        sex,
        is_by_nationality,
        least(age_from, open_age) // step_years * step_years as group_from,
        population,
        coalesce(population = 0 or population > 0 and least(age_to, open_age) < group_from + step_years, false) as fits
    from {{ ref('int_population') }}
    inner join wanted using (area, year)
    where (by_age or population = 0) and sex != 'total' and is_by_nationality = (nationality != 'total')
),

chosen as (
    select
        rates,
        area,
        year,
        kind
    from counted
    group by rates, area, year, kind, is_by_nationality
    having bool_and(fits) and count(distinct nationality || sex) = if(is_by_nationality, 4, 2)
    qualify row_number() over (
        partition by rates, area, year order by list_position(['census', 'estimate', 'register'], kind)
    ) = 1
)

select
    rates,
    area,
    year as base_year,
    kind,
    nationality,
    sex,
    group_from::integer as age_from,
    sum(population) as population
from counted
inner join chosen using (rates, area, year, kind)
group by all
