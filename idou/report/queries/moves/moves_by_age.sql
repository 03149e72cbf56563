-- Each sex where they are given apart. Single ages are put in fives.
with sexes as (
    select * from moves_by_age
    qualify sex != 'total' or count(distinct sex) over (partition by area, year) < 3
)

select
    area as key,
    year::varchar as choice,
    word(sex) as series,
    sex as style,
    ages(min(age_from), if(count(age_to) < count(*), null, max(age_to))) as x,
    sum(net_migrants) as value,
    any_value(phrases([moved_in(year, basis, interval_years), whom(nationality)])) as scope,
    any_value(in_language(caveat, caveat_ja)) as caveat
from sexes
group by area, year, sex, least(age_from // 5, 18)
order by key asc, year desc, sex desc, min(age_from) asc;

select
    key,
    choice,
    net_by_age(list(shown)) as finding,
    any_value(scope) as scope,
    first(caveat order by style) as note
from shown
group by key, choice;
