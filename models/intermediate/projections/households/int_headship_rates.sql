-- Each area's headship rates in the years of the scenarios' steps.
with runs as (
    select * from {{ ref('int_scenarios') }}
    where needs_ages
),

given as (
    select * rename (area as source_area) from {{ ref('stg_headship_rates') }}
),

-- Rates by sex come before those for both, and rates by age before those for all ages.
finest as (
    select * from given
    qualify
        dense_rank() over (partition by source_area, year, household_type order by sex = 'total') = 1
        and dense_rank() over (
            partition by source_area, year, household_type, sex order by age_from = 0 and age_to is null
        ) = 1
),

-- An age or a sex with no row heads no household. The open group takes the rate of its first five years.
schedules as (
    select
        source_area,
        year,
        household_type,
        sexes.sex,
        ages.age_from::integer as age_from,
        sum(if(
            finest.sex in (sexes.sex, 'total') and ages.age_from between finest.age_from and coalesce(age_to, 999),
            rate,
            0
        )) as rate
    from finest
    cross join {{ both_sexes() }}
    cross join range(0, 101, 5) as ages (age_from)
    group by all
    having count(rate) = count(*)
),

moments as (
    select distinct
        source_area,
        household_type,
        sex,
        age_from,
        moment
    from schedules
    cross join (select distinct unnest(range(base_year, end_year + 1, step_years))::integer as moment from runs)
),

rates as (
    select
        source_area,
        household_type,
        moment as year,
        age_from,
        max(if(sex = 'male', rate, null)) as male_rate,
        max(if(sex = 'female', rate, null)) as female_rate
    from ({{ interpolate('moments', 'schedules', ['source_area', 'household_type', 'sex', 'age_from'], 'rate') }})
    group by all
),

lineage as (
    select
        area,
        steps,
        source_area,
        household_types,
        arg_min(household_types, steps) over (partition by area) as nearest_types
    from {{ ref('int_area_ancestors') }}
    inner join (
        select
            source_area,
            list(distinct household_type) as household_types
        from schedules
        group by all
    ) on ancestor = source_area
),

-- An area takes the nearest rates. Unless those have a total, an area above with all their types gives the others.
sources as (
    select
        area,
        household_type,
        arg_min(source_area, steps) as source_area
    from lineage
    cross join unnest(household_types) as kinds (household_type)
    where
        list_has_all(household_types, nearest_types)
        and (list_contains(nearest_types, household_type) or not list_contains(nearest_types, 'total'))
    group by all
)

select
    area,
    household_type,
    year,
    age_from,
    male_rate,
    female_rate,
    -- The types that make up the total: the total itself, or else two or more.
    if(has_total, household_type = 'total', types > 1) as is_in_total
from (
    select
        *,
        bool_or(household_type = 'total') over (partition by area) as has_total,
        count(*) over (partition by area) as types
    from sources
)
inner join rates using (source_area, household_type)
