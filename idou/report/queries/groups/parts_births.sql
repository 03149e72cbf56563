-- The latest year that most have, with deaths if any year has those.
with covered as (
    select
        key,
        year,
        nationality,
        count(deaths) > 0 as has_deaths
    from members
    inner join yearly_changes using (area)
    where role = 'member' and starts_with(key, 'parts:') and births is not null
    group by key, year, nationality
    qualify count(*) >= 0.8 * max(count(*)) over (partition by key)
),

years as (
    select * from covered
    qualify row_number() over (partition by key order by has_deaths desc, year desc, nationality desc) = 1
)

select
    key,
    name,
    role,
    place,
    year,
    nationality,
    yearly_changes.births,
    yearly_changes.deaths,
    natural_change,
    total_fertility_rate,
    is_pooled
from members
inner join years using (key)
left join yearly_changes using (area, year, nationality)
left join vital_rates using (area, year)
order by key, place;

select
    key,
    coalesce(
        among_members('parts_births', list({ 'name': name, 'role': role, 'value': natural_change } order by place), {
            'period': any_value(year)
        }),
        worded('parts_births.most', {
            'name': arg_max(name, births) filter (where role = 'member'),
            'count': max(births) filter (where role = 'member'), 'year': any_value(year)
        })
    ) as finding,
    any_value(of_whom(worded('in_year', { 'year': year }), nationality)) as scope,
    sentences([
        if(bool_or(is_pooled), word('parts_births.pooled'), null),
        naming('subtotals', list(name order by place) filter (where role = 'group')),
        (select vital_note.said from vital_note),
        differs_from_parts(list({ 'role': role, 'value': births }))
    ]) as note
from shown
group by key;
