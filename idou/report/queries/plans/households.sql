-- The quoted scenario's households, in all and by type, and the total of each of the user's own.
select
    area as key,
    if(
        household_type = 'total',
        worded('households.all', { 'label': label }),
        worded('name_in', { 'name': household_type, 'place': label })
    ) as series,
    if(is_quoted and household_type = 'total', 'quoted', null) as style,
    year as x,
    households as value,
    in_language(projected_households.caveat, projected_households.caveat_ja) as caveat
from projected_households
inner join asked_for using (scenario, level, area, year)
where is_quoted or household_type = 'total' and step_years > 1
order by key asc, is_quoted desc, scenario_place asc, household_type != 'total' asc, household_type asc, x asc;

select
    key,
    worded('households.finding', ends) as finding,
    caveat as note
from ends
where place = 1;
