select
    key,
    series,
    year as x,
    mei as value,
    level
from indicators
where mei is not null
order by key asc, basis asc, interval_years asc, nationality desc, x asc;

select
    key,
    arg_max(worded('mei.finding', ends), (x, -place)) as finding,
    any_value(worded('at_level', { 'level': level })) as scope
from ends
group by key;
