-- What is known of each area's growth in each year after the base: from its own counts, or from its parts' where they
-- cover more. So one town's news reaches its prefecture, and is not taken for a loss or gain of the other towns.
with own as (
    select * from {{ ref('int_counted_growth') }}
),

bases as (
    select
        outset,
        area,
        greatest(population, {{ almost_nobody() }}) as base_population,
        kind = 'register' as is_register,
        case
            when population > 0 and earlier_population > 0 and not is_disrupted
                then ln(population / earlier_population) / (year - earlier_year)
        end as past_growth
    from {{ ref('int_chosen_counts') }}
    inner join (select distinct * exclude (run) from {{ ref('int_outsets') }}) on year = base_year
),

changes as (
    select
        *,
        base_population
        * exp(sum(growth) over (partition by outset, area order by years))
        * (1 - exp(-growth)) as change
    from own
    inner join bases using (outset, area)
),

-- The rest of the area will be taken to grow as all of it does, so a part counts without its usual lead over that.
from_parts as (
    select
        changes.outset,
        ancestors.ancestor as area,
        changes.years,
        ancestors.steps,
        above.base_population,
        bool_and(changes.is_exact) as is_exact,
        least(sum(changes.known_share * changes.base_population) / above.base_population, 1) as known_share,
        sum(
            changes.change
            - changes.known_share * changes.base_population * coalesce(changes.past_growth - above.past_growth, 0)
        ) as change,
        max(changes.evidence_year) as evidence_year
    from changes
    inner join {{ ref('int_area_ancestors') }} as ancestors on changes.area = ancestors.area
    inner join bases as above on changes.outset = above.outset and ancestors.ancestor = above.area
    -- A part that starts from a register has another day for its base, and other people.
    where ancestors.steps > 0 and changes.is_register = above.is_register
    group by changes.outset, ancestors.ancestor, changes.years, ancestors.steps, above.base_population
),

offers as (
    select
        *,
        0 as steps
    from own
    union all by name
    select
        * exclude (base_population, change),
        greatest(base_population + sum(change) over so_far, {{ almost_nobody() }}) as population,
        ln(population / greatest(population - change, {{ almost_nobody() }})) as growth
    from from_parts
    window so_far as (partition by outset, area, steps order by years)
)

select
    outset,
    area,
    years,
    is_exact,
    steps = 0 as is_own,
    known_share,
    growth,
    census,
    evidence_year
from offers
qualify row_number() over (partition by outset, area, years order by round(known_share, 3) desc, steps asc) = 1
