with compared as (
    select
        group_projections.*,
        reference_name,
        reference_population
    from group_projections
    left join reference using (area, year)
    where not starts_with(key, 'level:')
)

select
    * exclude (reference_name, reference_population),
    year::varchar as choice,
    -- One column has one edition.
    mode(reference_name order by reference_name desc) over (partition by key, year) as edition,
    if(reference_name = edition, reference_population, null) as reference_population
from compared
order by key asc, is_chosen desc, year asc, place asc;

select
    key,
    choice,
    among_members('group_projection', list({ 'name': name, 'role': role, 'value': growth_rate } order by place), {
        'period': span(any_value(base_year), any_value(shown.year))
    }) as finding,
    any_value(among) as scope,
    sentences([
        if(bool_or(is_between_steps), word('group_projection.between_steps'), null),
        naming('partly_absent', list(name order by place) filter (where partly_absent.area is not null)),
        naming('subtotals', list(name order by place) filter (where role = 'group'))
    ]) as note
from shown
inner join group_names using (key)
left join partly_absent using (area)
group by key, choice;
