-- Households = people outside institutions × headship rate, scaled to the counts of the area or the nearest above.
with members as (
    select
        run,
        area,
        ancestor,
        steps
    from {{ ref('int_scenario_areas') }}
    inner join {{ ref('int_scenarios') }} using (scenario)
    inner join {{ ref('int_area_ancestors') }} using (area, ancestor)
    semi join {{ ref('int_headship_rates') }} using (area)
),

unscaled as (
    select
        run,
        area,
        year,
        household_type,
        is_in_total,
        sex,
        age_from,
        population * if(sex = 'male', male_rate, female_rate) as households
    from {{ ref('int_household_population') }}
    inner join {{ ref('int_headship_rates') }} using (area, year, age_from)
),

by_type as (
    select
        run,
        area,
        year,
        household_type,
        is_in_total,
        sum(households) as households,
        null::struct(factor double, kind varchar, counted_year integer) as scale
    from unscaled
    group by all
),

counts as (
    select * rename (area as ancestor, household_type as counted_type, households as counted)
    from {{ ref('int_household_trends') }}
    where is_nearest_to_counts
),

-- First the types that have counts of their own.
counted_types as ({{ scaled_to_counts('by_type', "counted_type = household_type and counted_type != 'total'") }}),

-- The other types take up what is left of the total.
all_types as ({{ scaled_to_counts('counted_types', "counted_type = 'total'", is_part='is_in_total') }})

select
    run,
    area,
    year,
    household_type,
    unscaled.is_in_total,
    sex,
    age_from,
    unscaled.households * coalesce(all_types.scale['factor'], 1) as households,
    all_types.scale['factor'] as factor,
    all_types.scale['kind'] as kind,
    all_types.scale['counted_year'] as counted_year
from unscaled
inner join all_types using (run, area, year, household_type)
