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

-- Official statistics have priorities below zero. Two of them may count other people, which no user can mend.
official as (
    {% for input in ['births', 'deaths'] %}
        select
            '{{ input }}' as input,
            area,
            year,
            max(priority) as priority
        from {{ source('raw', input) }}
        group by area, year
        having max(priority) < 0
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

of_other_statistics as (
    select distinct
        'areas' as variant,
        whole.input,
        whole.area,
        whole.year,
        true as is_of_other_statistics
    from official as parts
    inner join areas on parts.area = areas.area
    inner join official as whole on areas.parent = whole.area and parts.input = whole.input and parts.year = whole.year
    where parts.priority != whole.priority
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
    if(is_of_other_statistics, 'note', 'warning') as severity,
    input as cause,
    if(is_of_other_statistics, 'statistics', sums.variant) as variant,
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
left join of_other_statistics using (variant, input, area, year)
where totals.kind is not distinct from sums.kind and abs(summed - value) > 0.005 * value
