select
    area as key,
    choice,
    word(sex) as series,
    sex as style,
    age_from as x,
    100 * qx as value,
    ages(age_from, age_to) as ages,
    phrases([choice, whom(nationality)]) as scope
from net_migration_life_tables
inner join own_rates using (area, start_year, end_year, nationality, sex, survival_source)
where is_reliable
qualify sex != 'total' or count(distinct sex) over (partition by area, choice) < 3
order by key asc, end_year desc, choice desc, sex desc, x asc;

select
    key,
    choice,
    arg_min(worded('net_rates.finding', shown), (value, rowid)) as finding,
    any_value(scope) as scope
from shown
group by key, choice;
