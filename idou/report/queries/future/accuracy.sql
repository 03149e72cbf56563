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
),

kept as (
    select
        *,
        min(base_year) over (partition by level, method) as first_base,
        max(base_year) over (partition by level, method) as last_base
    from scores
    where
        is_reference or base_year >= (
            select max(histories.first_base) from histories
            where histories.level = scores.level
        )
)

select
    'level:' || level as key,
    worded('accuracy.series', {
        'method': if(is_reference, published_name(method), 'method_' || method), 'bases': span(first_base, last_base)
    }) as series,
    if(method = 'recommended', 'quoted', null) as style,
    horizon_years as x,
    avg(mape) as value,
    level
from kept
group by level, method, is_reference, first_base, last_base, horizon_years
order by key asc, method = 'recommended' desc, is_reference asc, method asc, x asc;

select
    key,
    worded('accuracy.finding', ends) as finding,
    worded('at_level', ends) as scope
from ends
where place = 1;
