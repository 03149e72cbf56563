-- The counts that serve as each area's censuses, for net migration and as the base of estimates.
-- A level has one kind and one run of years, as its areas are pooled, ranked and fitted together.
{% set kinds = ['census', 'register', 'estimate'] %}

with recursive counts as (
    select
        areas.level,
        areas.parent,
        counted.area,
        counted.kind,
        counted.year,
        bool_or(counted.by_age) as has_ages
    from {{ ref('int_population') }} as counted
    inner join {{ ref('int_areas') }} as areas on counted.area = areas.area
    where counted.population is not null
    group by all
),

-- The years in which a level is well counted, by age if it ever is.
full_years as (
    select
        level,
        kind,
        year
    from (
        select * from counts
        where kind != 'census'
        qualify has_ages = bool_or(has_ages) over (partition by level, kind)
    )
    group by level, kind, year
    qualify 2 * count(*) >= max(count(*)) over (partition by level, kind)
),

-- Back from the latest by five years. Over a gap, ten years still fit five-year ages.
spaced_years as (
    select
        level,
        kind,
        -- A series that spans under five years is one period.
        unnest(if(max(year) - min(year) between 1 and 4, [min(year), max(year)], [max(year)])) as year
    from full_years
    group by level, kind
    union all
    select
        later.level,
        later.kind,
        arg_max(earlier.year, (later.year - earlier.year in (5, 10), earlier.year)) as year
    from spaced_years as later
    inner join full_years as earlier
        on later.level = earlier.level and later.kind = earlier.kind and later.year - earlier.year >= 5
    group by later.level, later.kind
),

spaced as (
    select
        counts.*,
        counts.kind = 'census' or spaced_years.year is not null as is_spaced
    from counts
    left join spaced_years using (level, kind, year)
),

-- Net migration needs two counts by age. Estimates start from any census, and always from the latest count.
candidates as (
    select
        *,
        'net_migration' as purpose,
        count(*) over (partition by area, kind) > 1 as is_enough
    from spaced
    where is_spaced and has_ages
    union all
    select
        *,
        'estimates' as purpose,
        kind = 'census' or has_ages as is_enough
    from spaced
    qualify is_spaced or year = max(year) over (partition by area, kind)
),

chosen as (
    select * from candidates
    qualify kind = arg_min(kind, (not is_enough, list_position({{ kinds }}, kind))) over (partition by purpose, level)
)

select
    purpose,
    area,
    kind,
    year
from chosen
-- The areas within a parent are estimated as one table, even where their levels differ.
qualify
    purpose != 'estimates'
    or kind = arg_min(kind, list_position({{ kinds }}, kind)) over (partition by purpose, parent)
