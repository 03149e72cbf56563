-- Some periods are harder than others, so methods are averaged from the first base that most of them share.
with scores as (
    select * from projection_accuracy
    where mape is not null
),

histories as (
    select
        level,
        min(base_year) as first_base
    from scores
    where not is_reference
    group by level, method
    qualify 2 * count(distinct base_year) > max(count(distinct base_year)) over (partition by level)
)

select
    level,
    method,
    is_reference,
    horizon_years,
    avg(mape) as mape,
    count(*) as bases,
    min(base_year) as first_base,
    max(base_year) as last_base
from scores
where
    is_reference or base_year >= (
        select max(histories.first_base) from histories
        where histories.level = scores.level
    )
group by all
order by all
