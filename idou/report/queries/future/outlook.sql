-- The quoted scenario, and then each that assumes something for this area: in less detail, the more there are.
with years as (
    select projected_ages.* from projected_ages
    inner join subjects using (area)
    where
        is_quoted or (scenario, area) in (select (assumed.scenario, assumed.area) from reaching_assumptions as assumed)
    qualify year = end_year or case
        when is_quoted then (year - base_year) % if(is_one_of_many, 10, 5) = 0
        else year > base_year and (year - base_year) % 10 = 0 and count(distinct scenario) over (partition by area) <= 4
    end
)

select
    area as key,
    if(count(distinct scenario) over (partition by area) > 1, label, null) as scenario,
    year,
    population,
    lower_80,
    upper_80,
    under_15,
    aged_15_64,
    aged_65_up,
    share_65_up,
    is_quoted,
    label,
    in_language(interval_note, interval_note_ja) as interval_note
from years
order by key asc, is_quoted desc, scenario_place asc, year asc;

select
    key,
    worded(if(count(under_15) = count(*), 'outlook.finding', 'outlook.total'), {
        'base_year': min(year), 'year': max(year),
        'base': arg_min(population, year), 'population': arg_max(population, year),
        'base_children': arg_min(under_15, year), 'children': arg_max(under_15, year),
        'base_old': arg_min(aged_65_up, year), 'old': arg_max(aged_65_up, year)
    }) as finding,
    if(count(scenario) = 0, any_value(label), null) as scope,
    sentences([
        if(count(under_15) > 0, word('outlook.rounded'), null),
        if(count(lower_80) > 0, arg_max_null(interval_note, year), null)
    ]) as note
from shown
where is_quoted
group by key;
