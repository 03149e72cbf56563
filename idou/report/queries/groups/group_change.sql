-- Every row has one kind of count in the same two years: the latest that most have, and one about five years before.
with covered as (
    select
        key,
        kind,
        nationality,
        year,
        count(*) as areas,
        bool_or(place = 1) as has_first
    from members
    inner join counts using (area)
    where role = 'member' and not starts_with(key, 'level:')
    group by key, kind, nationality, year
    qualify areas >= 0.8 * max(areas) over (partition by key)
),

years as (
    select
        latest.key,
        latest.kind,
        latest.nationality,
        latest.year,
        arg_min(earlier.year, (abs(latest.year - 5 - earlier.year), earlier.year)) as earlier_year
    from (
        select * from covered
        qualify row_number() over (partition by key order by has_first desc, year desc, nationality desc, kind asc) = 1
    ) as latest
    left join covered as earlier
        on
            (latest.key, latest.kind, latest.nationality) = (earlier.key, earlier.kind, earlier.nationality)
            and latest.year > earlier.year
    group by all
)

select
    key,
    area,
    name,
    role,
    place,
    years.year,
    earlier_year,
    earlier.population as earlier_count,
    counts.population as count,
    per_cent(counts.population - earlier.population, earlier.population) as count_change,
    counted_ages.share_65_up as counted_65_up,
    phrases([word('kind.' || years.kind), whom(years.nationality)]) as counted
from members
inner join years using (key)
left join counts using (area, kind, nationality, year)
left join counted_ages using (area, kind, nationality, year)
left join (select * rename (year as earlier_year) from counts) as earlier using (area, kind, nationality, earlier_year)
order by key, place;

select
    key,
    coalesce(
        among_members('group_change', list({ 'name': name, 'role': role, 'value': count_change } order by place), {
            'period': span(any_value(earlier_year), any_value(shown.year))
        }),
        worded('group_change.largest', {
            'name': arg_max(name, count) filter (where role = 'member'),
            'count': max(count) filter (where role = 'member'), 'year': any_value(shown.year)
        })
    ) as finding,
    phrases([any_value(among), any_value(counted)]) as scope,
    sentences([
        naming('partly_absent', list(name order by place) filter (where partly_absent.area is not null)),
        naming('subtotals', list(name order by place) filter (where role = 'group'))
    ]) as note
from shown
inner join group_names using (key)
left join partly_absent using (area)
group by key;
