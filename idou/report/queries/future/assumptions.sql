with stated as (
    select
        scenario,
        area,
        sentences(list_append(
            list(statement order by position)[:12],
            if(count(*) > 12, worded('assumptions.more', { 'count': count(*) - 12 }), null)
        )) as said
    from reaching_assumptions
    group by scenario, area
)

select
    area as key,
    scenarios.label as scenario,
    span(scenarios.base_year, scenarios.end_year) as years,
    sentences([
        if(description is null, null, worded('assumptions.described', { 'description': description })),
        if(scenarios.is_default, null, worded('assumptions.method', { 'method': 'method_' || scenarios.method })),
        word('about.' || scenarios.method),
        if(follows is null, null, worded('assumptions.follows', { 'model': published_name(follows) })),
        if(control is null, null, worded('assumptions.held_to', { 'model': published_name(control) })),
        if(uses_later_data, word('assumptions.later_data'), null),
        coalesce(said, word('assumptions.none'))
    ]) as assumptions
from asked_for
inner join scenarios using (scenario)
left join stated using (scenario, area)
where year = scenarios.base_year
order by key asc, is_quoted desc, scenarios.scenario_place asc;

select distinct
    key,
    word('assumptions.finding') as finding
from shown;
