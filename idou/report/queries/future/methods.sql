select
    area as key,
    label as series,
    if(is_quoted, 'quoted', null) as style,
    year as x,
    population as value
from projected
inner join subjects using (area)
semi join quoted using (area, scenario_level)
where (is_default or is_quoted) and ((year - base_year) % if(is_one_of_many, 10, 5) = 0 or year = end_year)
qualify count(distinct scenario) over (partition by area) > 1
order by key asc, is_quoted desc, scenario_place asc, x asc;

select
    key,
    worded(if(max(value) - min(value) < 1, 'methods.agree', 'methods.finding'), {
        'year': any_value(x), 'least': min(value), 'least_name': arg_min(series, (value, place)),
        'most': max(value), 'most_name': arg_max(series, (value, -place))
    }) as finding
from (
    select * from shown
    inner join ends using (key, series)
    qualify shown.x = mode(ends.x order by ends.x) over (partition by key)
)
group by key;
