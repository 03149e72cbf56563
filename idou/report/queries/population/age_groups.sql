-- Yearly figures are thinned to every fifth, so that the columns are evenly spaced.
with counted as (
    select * from counted_ages
    semi join main_series using (area, kind, nationality)
    semi join subjects using (area)
),

years as (
    select
        *,
        max(year) over (partition by area) as counted_until
    from counted
    union all by name
    select
        ahead.*,
        any_value(counted.kind) as kind,
        any_value(counted.nationality) as nationality,
        max(counted.year) as counted_until
    from projected_ages as ahead
    inner join counted using (area)
    where ahead.is_quoted
    group by all
    having ahead.year > counted_until
),

thinned as (
    select * from years
    where under_15 is not null and aged_65_up is not null
    qualify
        count(*) over (partition by area) <= 16 or (year - counted_until) % 5 = 0
        or kind = 'census' and year < counted_until and count(*) over (partition by area) <= 32
)

select
    area as key,
    unnest([word('ages_0'), word('ages_15'), word('ages_65')]) as series,
    unnest([1, 2, 3]) as nth,
    unnest(['young', 'working', 'old']) as style,
    year as x,
    unnest([under_15, aged_15_64, aged_65_up]) as value,
    counted_until,
    counted_as(kind, nationality) as counted
from thinned
order by key, x, nth;

select
    key,
    counted_until,
    worded(if(ends.x > counted_until, 'age_groups.finding', 'age_groups.counted'), {
        'year': counted_until, 'count': latest.value, 'end_year': ends.x, 'projected': ends.value
    }) as finding,
    worded(if(ends.x > counted_until, 'age_groups.scope', 'age_groups.counted_scope'), ends) as scope
from ends
left join shown as latest using (key, style, counted_until)
where style = 'working' and latest.x = counted_until;
