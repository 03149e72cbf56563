-- The user's own scenarios beside the quoted one, every fifth year where they are yearly.
select
    area as key,
    label as series,
    if(is_quoted, 'quoted', null) as style,
    year as x,
    population as value,
    scenario
from asked_for
where (year - base_year) % 5 = 0 or year = end_year
qualify count(distinct scenario) over (partition by area) > 1
order by key asc, is_quoted desc, scenario_place asc, x asc;

-- The quoted one, and the other that ends last and highest.
select
    key,
    sentences([
        arg_min(worded('scenario_paths.finding', ends), place),
        arg_max(worded('scenario_paths.other', ends), (x, value, -place)) filter (where place > 1)
    ]) as finding
from ends
group by key;
