select
    key,
    series,
    year as x,
    anmr as value,
    level
from indicators
where anmr is not null
order by key asc, basis asc, interval_years asc, nationality desc, x asc;

select
    key,
    arg_max(worded('anmr.finding', ends), (x, -place)) as finding,
    any_value(worded('at_level', { 'level': level })) as scope
from ends
group by key;
