select
    area as key,
    year::varchar as choice,
    unnest([word('in_migrants'), word('out_migrants')]) as series,
    unnest([1, 2]) as nth,
    unnest(['gain', 'loss']) as style,
    age_from as x,
    unnest([in_rate, out_rate]) as value,
    ages(age_from, age_to) as ages,
    phrases([moved_in(year, basis, interval_years), whom(nationality)]) as scope
from moves_by_age
where sex = 'total'
order by key asc, year desc, x asc, nth asc;

select
    key,
    choice,
    sentences(list(worded('move_rates.finding', shown) order by style)) as finding,
    any_value(scope) as scope
from (
    select * from shown
    where value is not null
    qualify row_number() over (partition by key, choice, series order by value desc, x asc) = 1
) as shown
group by key, choice;
