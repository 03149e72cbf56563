with rates as (
    select * from members
    inner join yearly_moves using (area)
    inner join group_names using (key)
    where
        starts_with(key, 'parts:') and role = 'member' and net_within_parent_rate + net_between_parents_rate is not null
        and area in (
            select places.area from places
            where places.depth > 1
        )
    qualify not is_of_many or year = max(year) over (partition by key)
)

select
    key,
    year::varchar as choice,
    unnest([word('within_between.within'), word('within_between.between')]) as series,
    unnest([1, 2]) as nth,
    name as x,
    unnest([net_within_parent_rate, net_between_parents_rate]) as value,
    net_within_parent_rate > 0 and net_between_parents_rate < 0 as passes_on,
    phrases([among, moved_in(year, basis, interval_years), whom(nationality)]) as scope
from rates
order by key asc, year desc, place asc, nth asc;

select
    key,
    choice,
    worded('within_between.finding', {
        'areas': count(distinct x), 'count': count(distinct x) filter (where passes_on)
    }) as finding,
    any_value(scope) as scope
from shown
group by key, choice;
