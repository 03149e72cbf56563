-- Each area's later counts by sex and age. One with none takes those of the parts that have the same groups and days,
-- so that a town's ages reach the area that it is held to.
with own as (
    select * from {{ ref('int_counted_ages') }}
),

bases as (
    select
        outset,
        area,
        kind = 'register' as is_register,
        population as base_population
    from {{ ref('int_chosen_counts') }}
    inner join (select distinct * exclude (run) from {{ ref('int_outsets') }}) on year = base_year
),

shapes as (
    select
        outset,
        area,
        list(distinct moment order by moment) as moments,
        list(distinct age_from order by age_from) as ages
    from own
    group by all
),

sets_of_parts as (
    select
        shapes.outset,
        ancestors.ancestor as area,
        list(shapes.area) as parts,
        least(coalesce({{ ratio('sum(part.base_population)', 'above.base_population') }}, 0), 1) as covered
    from shapes
    inner join {{ ref('int_area_ancestors') }} as ancestors on shapes.area = ancestors.area
    inner join bases as part on shapes.outset = part.outset and shapes.area = part.area
    inner join bases as above on shapes.outset = above.outset and ancestors.ancestor = above.area
    anti join shapes as known on above.outset = known.outset and above.area = known.area
    where part.is_register = above.is_register
    group by shapes.outset, ancestors.ancestor, ancestors.steps, shapes.moments, shapes.ages, above.base_population
    qualify row_number() over (
        partition by shapes.outset, ancestors.ancestor
        order by round(covered, 3) desc, ancestors.steps asc, shapes.moments desc, shapes.ages desc
    ) = 1
)

select
    *,
    1.0::double as covered
from own
union all by name
select
    sets.outset,
    sets.area,
    own.sex,
    own.age_from,
    own.moment,
    sets.covered,
    sum(own.population) as population,
    sum(own.at_base) as at_base
from (select
    *,
    unnest(parts) as part
from sets_of_parts) as sets
inner join own on sets.outset = own.outset and sets.part = own.area
group by all
