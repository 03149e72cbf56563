-- The areas that each scenario projects, each with itself and the larger areas that those make up.
with scenarios as (
    select * from {{ ref('int_scenario_requests') }}
),

counts as (
    select * from {{ ref('int_chosen_counts') }}
),

members as (
    select
        scenarios.scenario,
        scenarios.base_year,
        counts.area,
        counts.population
    from scenarios
    inner join counts on scenarios.level = counts.level and scenarios.base_year = counts.year
    where
        scenarios.step_years = 5 and scenarios.rates_source != 'given'
        and (scenarios.open_age is null or counts.open_age is not null)
    union all
    select
        scenario,
        base_year,
        area,
        population
    from scenarios
    inner join {{ ref('int_method_bases') }} using ({{ base_keys() }})
    inner join (select * rename (year as base_year) from {{ ref('int_single_age_counts') }})
        using (level, base_year, is_register)
    where step_years = 1 and rates = ''
    union all
    select
        scenario,
        base_year,
        area,
        sum(population) as population
    from scenarios
    inner join {{ ref('int_given_base_population') }} using (rates, base_year)
    inner join {{ ref('int_areas') }} using (level, area)
    group by all
)

select
    scenario,
    members.area,
    ancestor,
    members.population as base_population
from members
inner join {{ ref('int_area_ancestors') }} using (area)
left join counts as above on ancestor = above.area and base_year = above.year
window whole as (partition by scenario, ancestor)
qualify {{ adds_up_to(
    'sum(leaves) over whole', 'ancestor_leaves', 'sum(members.population) over whole', 'above.population'
) }}
