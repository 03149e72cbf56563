select
    lineage.ancestor as key,
    label as scenario,
    places.name,
    assumed.end_year as year,
    dwellings,
    total_migrants as occupants
from projection_assumptions as assumed
inner join scenarios using (scenario)
inner join places using (area)
inner join lineage using (area)
where dwellings is not null
order by key, scenario_place, year, position;

select
    key,
    sentences(list(worded('estates.finding', estates) order by first_row)) as finding
from (
    select
        key,
        scenario,
        sum(dwellings) as dwellings,
        sum(occupants) as occupants,
        min(rowid) as first_row
    from shown
    group by key, scenario
) as estates
group by key;
