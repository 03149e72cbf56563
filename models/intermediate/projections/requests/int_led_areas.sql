-- The areas of a led level, each with the area of the leading level that it lies in. Where they are all its people,
-- they are held to it. Where they are only some, its rest takes up the difference.
with pairs as (
    select distinct
        led.level,
        led.base_year,
        leaders.level as leading_level
    from {{ ref('int_leaders') }} as pairs
    inner join {{ ref('int_runs') }} as led on pairs.run = led.run
    inner join {{ ref('int_runs') }} as leaders on pairs.leader = leaders.run
),

counts as (
    select * from {{ ref('int_chosen_counts') }}
    where open_age is not null
)

select
    pairs.level,
    pairs.base_year,
    pairs.leading_level,
    own.area,
    above.area as leading_area,
    {{ are_same_people('sum(own.population) over family', 'above.population') }} as is_whole
from pairs
inner join counts as own on pairs.level = own.level and pairs.base_year = own.year
inner join {{ ref('int_area_ancestors') }} as ancestors on own.area = ancestors.area
inner join counts as above
    on ancestors.ancestor = above.area and pairs.leading_level = above.level and own.year = above.year
window family as (partition by pairs.level, pairs.base_year, above.area)
-- Parts with more people than their whole are not of its people.
qualify is_whole or sum(own.population) over family < above.population
