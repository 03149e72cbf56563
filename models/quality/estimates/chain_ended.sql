-- A year lacks births or deaths, so the estimates stop. Before an area's records begin, that is only a note.
with given as (
    select distinct
        ancestor as area,
        component,
        calendar_year,
        true as is_given
    from {{ ref('int_estimate_events') }}
    inner join {{ ref('int_area_ancestors') }} using (area)
    where component in ('births', 'deaths') and value is not null
),

beginnings as (
    select
        area,
        greatest(
            min(calendar_year) filter (where component = 'births'),
            min(calendar_year) filter (where component = 'deaths')
        ) as first_year
    from given
    group by area
),

needed as (
    select
        area,
        year,
        base_year,
        nationality,
        component,
        calendar_year
    from {{ ref('int_estimate_breaks') }}
    cross join lateral (values ('births', births), ('deaths', deaths)) as components (component, events)
    cross join lateral (values (year - 1), (year)) as calendar_years (calendar_year)
    where events is null and {{ share_of_events('calendar_year', 'year - 1', 'year') }} > 0
),

-- Where both years have rows, some month, sex or part of the area is missing from them.
lacking as (
    select
        area,
        year,
        base_year,
        list_sort(list(distinct nationality)) as nationalities,
        if(count(distinct component) = 2, 'term_births_and_deaths', 'term_' || min(component)) as term,
        list_sort(coalesce(
            list(distinct calendar_year) filter (where is_given is null), list(distinct calendar_year)
        )) as years,
        coalesce(year >= min(first_year), false) as has_begun
    from needed
    left join beginnings using (area)
    left join given using (area, component, calendar_year)
    group by area, year, base_year
)

select
    if(has_begun, 'warning', 'note') as severity,
    case when not has_begun then 'not_begun' when years = [base_year] then 'census_year' else 'later' end as variant,
    variant as cause,
    *
from lacking
