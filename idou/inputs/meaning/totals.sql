-- name: gaps
with counted as (
    select *, {year} as of_year from facts
    where $measures::varchar[] is null or list_contains($measures::varchar[], measure)
),

parts as (
    select counted.*, whole, share from counted join members on {key} = part
),

-- What the figures are rounded to. A few round ones may be chance.
units as (
    select
        measure, of_year,
        case
            when count(distinct value) < 8 then $unit
            when bool_and(value % 1000 = 0) then 1000
            when bool_and(value % 100 = 0) then 100
            when bool_and(value % 10 = 0) then 10
            when bool_and(value % 5 = 0) or bool_and(value % 3 = 0) then 5
            else $unit
        end as unit
    from parts
    group by all
),

sums as (
    select
        hash({others}) as cell, whole, sum(value) as summed, sum(share) as covered, count(*) as parts,
        bool_or({key} = 'unknown') as states_unknown
    from parts
    group by all
    having count(value) = count(*)
),

totals as (
    select
        hash({others}) as cell, {key} as whole, measure, of_year, min(source_line) as line,
        arg_max(value, abs(value)) as total, sum(value) as subtotals
    from counted
    where {key} in (select whole from members) and value is not null
    group by all
),

compared as (
    select
        *, total - summed as gap,
        -- A census has a few people on land that is in no area.
        greatest(unit * (parts + 1) / 2, if($is_areas, total / 100000, 0)) as slack,
        if($is_areas, covered > 0.8, abs(covered - 1) < 0.001) as is_complete
    from totals
    join sums using (cell, whole)
    join (select measure, of_year as unit_year, unit from units) as units using (measure)
    where of_year is not distinct from unit_year
),

gaps as (
    select * from compared
    where abs(gap) > slack
        -- Areas may have subtotals among them, or be listed again within larger ones.
        and not ($is_areas and whole = 'total' and (
            abs(subtotals - summed) <= slack or summed > total and abs(summed - total * round(summed / total)) <= slack
        ))
    -- Small gaps equal some cell by chance, so most of them must.
    qualify if(
        is_complete,
        not $is_ages or gap < 0 or states_unknown,
        covered < 1 and avg((gap in (select amount from dropped))::integer) over (partition by is_complete) > 0.8
    )
)

select measure, of_year, whole, line, total, summed, count(*) over ()
from gaps
order by abs(gap) desc, line, total
limit 1
