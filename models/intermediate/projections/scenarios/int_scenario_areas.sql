-- The areas that each scenario projects, each with itself and the larger areas that those make up.
with counts as (
    select * from {{ ref('int_chosen_counts') }}
),

members as (
    select
        requests.scenario,
        requests.base_year,
        counts.area,
        counts.population
    from {{ ref('int_scenarios') }} as requests
    inner join counts on requests.level = counts.level and requests.base_year = counts.year
    where requests.open_age is null or counts.open_age is not null
)

select
    scenario,
    members.area,
    ancestor
from members
inner join {{ ref('int_area_ancestors') }} using (area)
left join counts as above on ancestor = above.area and base_year = above.year
window whole as (partition by scenario, ancestor)
qualify {{ adds_up_to(
    'sum(leaves) over whole', 'ancestor_leaves', 'sum(members.population) over whole', 'above.population'
) }}
