-- A given total that its areas or its sexes miss by over 0.5%.
with totals as (
    select * from {{ ref('int_completed_counts') }}
    where not by_age
),

areas as (
    select
        *,
        count(*) over (partition by parent) as siblings
    from {{ ref('int_areas') }}
),

sums as (
    select
        'areas' as variant,
        input,
        parent as area,
        year,
        kind,
        nationality,
        sex,
        sum(value) as summed
    from totals
    inner join areas using (area)
    group by all
    having count(value) = max(siblings)
    union all
    select
        'sexes' as variant,
        input,
        area,
        year,
        kind,
        nationality,
        'total' as sex,
        sum(value) as summed
    from totals
    where totals.sex != 'total'
    group by all
    having count(value) = 2
)

select
    'warning' as severity,
    input as cause,
    variant,
    area,
    year,
    summed - value as amount,
    input,
    nationality,
    sex,
    summed,
    value as total
from totals
inner join sums using (input, area, year, nationality, sex)
where totals.kind is not distinct from sums.kind and abs(summed - value) > 0.005 * value
