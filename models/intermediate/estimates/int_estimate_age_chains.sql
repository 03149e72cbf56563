-- The areas and years that can be estimated by age, and the ages that their inputs allow.
-- `is_borrowed` holds from the first year whose deaths or moves have no ages.
{% set chain = 'area, nationality, sex, base_year' %}

with censuses as (
    select
        area,
        nationality,
        sex,
        year as base_year,
        open_age as census_open_age,
        is_grouped as census_is_grouped
    from {{ ref('int_estimate_bases') }}
),

years as (
    select
        *,
        parent is null as is_nation,
        not has_ages as is_borrowed
    from {{ ref('int_estimate_totals') }}
    inner join censuses using ({{ chain }})
    inner join {{ ref('int_areas') }} using (area)
    where is_estimated
),

-- Past 85, deaths change too fast with age for a group of them to be spread evenly over its cohorts.
limits as (
    select
        area,
        year,
        sex,
        min(least(open_age, if(is_from_groups and component = 'deaths', 85, null))) as components_open_age
    from {{ ref('int_estimate_ages') }}
    group by all
),

opened as (
    select
        years.*,
        least(census_open_age, components_open_age, if(is_borrowed, 100, null)) as own_open_age,
        min(own_open_age) over (partition by {{ chain }}) as chain_open_age,
        -- Areas share the ages of their level, and have none finer than the levels above.
        min(own_open_age) over (partition by base_kind, base_year order by depth) as common_open_age
    from years
    left join limits using (area, year, sex)
)

select
    {{ chain }},
    base_kind,
    year,
    is_nation,
    census_is_grouped,
    is_borrowed,
    births,
    deaths,
    greatest(population, 0) as total,
    if(is_nation and not bool_or(census_is_grouped) over nation, 1, 5) as width,
    if(
        is_nation,
        min(chain_open_age) over nation // width * width,
        least({{ five_year_group('common_open_age') }}, {{ setting('estimates_open_age') }})
    ) as open_age
from opened
window nation as (partition by is_nation, nationality, base_year)
