-- The latest year whose moves most have. The rate is of the period that they are ranked in.
with moved as (
    select
        key,
        role,
        yearly_moves.*,
        changes.social_change,
        changes.social_change_source
    from members
    inner join yearly_moves using (area)
    left join yearly_changes as changes
        on
            (yearly_moves.area, yearly_moves.year, yearly_moves.nationality)
            = (changes.area, changes.year, changes.nationality) and yearly_moves.basis = 'event'
    where starts_with(key, 'parts:')
),

covered as (
    select
        key,
        year,
        basis,
        interval_years,
        nationality,
        mode(social_change_source order by social_change_source) as usual_source
    from moved
    where role = 'member'
    group by key, year, basis, interval_years, nationality
    qualify count(*) >= 0.8 * max(count(*)) over (partition by key)
),

years as (
    select * from covered
    qualify row_number() over (partition by key order by year desc, nationality desc, basis asc) = 1
),

ranked as (
    select * from ranked_rates
    where sex = 'total' and starts_with(key, 'parts:')
    qualify dense_rank() over (partition by key order by is_rare asc, end_year desc, start_year desc) = 1
),

-- The head's own rate stands above them where it is of their kind.
rates as (
    select
        key,
        area,
        span(start_year, end_year) as period,
        tnmr
    from members
    inner join headline_rates using (area)
    semi join ranked using (key, start_year, end_year, nationality, sex, is_relative)
    where is_reliable
)

select
    key,
    name,
    members.role,
    place,
    in_migrants,
    out_migrants,
    net_migrants,
    if(social_change_source = usual_source, social_change, null) as social_change,
    100 * tnmr as tnmr,
    social_name(usual_source) as social_name,
    max(period) over (partition by key) as period,
    moved_in(year, basis, interval_years) as moved_in,
    whom(nationality) as who,
    caveat is not null as has_unknown_ends
from members
inner join years using (key)
left join moved using (key, area, year, basis, interval_years, nationality)
left join rates using (key, area)
order by key, place;

select
    key,
    among_members('parts_moves', list({ 'name': name, 'role': role, 'value': net_migrants } order by place), {
        'period': any_value(moved_in)
    }) as finding,
    phrases([any_value(moved_in), any_value(who)]) as scope,
    sentences([
        differs_from_parts(list({ 'role': role, 'value': net_migrants })),
        if(count(tnmr) between 1 and count(*) - 1, word('parts_moves.no_rate'), null),
        naming('subtotals', list(name order by place) filter (where role = 'group')),
        naming('parts_moves.unknown_ends', list(name order by place) filter (where has_unknown_ends))
    ]) as note
from shown
group by key;
