with tables as (
    select * from migration_by_age
    where nationality != 'foreign' and migration_rate is not null and not is_unborn(basis, interval_years, age_to)
    qualify dense_rank() over (partition by level, year order by basis asc, interval_years asc, nationality desc) = 1
)

select
    'moves:' || level as key,
    year::varchar as choice,
    word(sex) as series,
    sex as style,
    age_from as x,
    migration_rate as value,
    ages(age_from, age_to) as ages,
    phrases([worded('at_level', { 'level': level }), moved_in(year, basis, interval_years), whom(nationality)]) as scope
from tables
qualify sex != 'total' or count(distinct sex) over (partition by level, year) < 3
order by key asc, year desc, sex desc, x asc;

select
    key,
    choice,
    arg_max(worded('age_profile.finding', shown), (value, -rowid)) as finding,
    any_value(scope) as scope
from shown
group by key, choice;
