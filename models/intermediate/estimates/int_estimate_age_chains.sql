-- The areas and years that can be estimated by age, and the ages that their inputs allow.
{% set chain = 'area, nationality, sex, base_year' %}

with censuses as (
    select
        area,
        nationality,
        sex,
        year as base_year,
        max(age_from) as census_open_age,
        max(age_to - age_from) > 0 as census_is_grouped
    from {{ ref('int_population') }}
    where kind = 'census' and by_age
    group by all
    having bool_and(population is not null) and max(age_to - age_from) < 5
),

years as (
    select
        *,
        area = {{ nation() }} as is_nation
    from {{ ref('int_estimate_totals') }}
    inner join censuses using ({{ chain }})
    where is_estimated and has_ages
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
        least(census_open_age, components_open_age) as own_open_age,
        min(own_open_age) over (partition by {{ chain }}) as chain_open_age,
        min(own_open_age) over (partition by base_year) as common_open_age
    from years
    left join limits using (area, year, sex)
)

select
    {{ chain }},
    year,
    is_nation,
    census_is_grouped,
    births,
    greatest(population, 0) as total,
    if(is_nation and not bool_or(census_is_grouped) over nation, 1, 5) as width,
    if(
        is_nation,
        min(chain_open_age) over nation // width * width,
        least({{ five_year_group('common_open_age') }}, {{ setting('estimates_open_age') }})
    ) as open_age
from opened
window nation as (partition by is_nation, nationality, base_year)
