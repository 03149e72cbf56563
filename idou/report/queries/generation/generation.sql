-- Beside the area's own line is its head's, where that is the same kind of rate.
with own as (
    select
        own_rates.*,
        area as key,
        head
    from own_rates
    inner join subjects using (area)
    where sex = 'total' and is_reliable
),

rates as (
    select * from own
    union all by name
    select
        heads.*,
        own.key,
        own.choice
    from own
    inner join headline_rates as heads using (start_year, end_year, nationality, sex, is_relative, from_birth)
    where heads.area = own.head and heads.is_reliable
)

select
    key,
    choice,
    places.name as series,
    if(area = key, 'own', 'head') as style,
    age_from as x,
    100 * lx as value,
    ages(age_from, age_to) as ages,
    phrases([choice, whom(nationality)]) as scope
from net_migration_life_tables
inner join rates using (area, start_year, end_year, nationality, sex, survival_source)
inner join places using (area)
where age_from <= last_age
order by key asc, end_year desc, choice desc, style desc, x asc;

select
    key,
    choice,
    worded('generation.finding', {
        'lowest': min(value), 'lowest_ages': arg_min(ages, (value, x)),
        'highest': max(value), 'highest_ages': arg_max(ages, (value, -x))
    }) as finding,
    any_value(scope) as scope
from shown
where style = 'own'
group by key, choice;
