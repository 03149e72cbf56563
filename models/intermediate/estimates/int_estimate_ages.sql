-- Each component by age at the estimate date: single ages for the nation, five-year groups for the other areas.
{% set keys = 'component, year, nationality, sex' %}
{% set first_month = setting('census_month') %}

with sources as (
    select * from {{ ref('int_estimate_sources') }}
    where by_age
),

events as (
    select
        component,
        area as given_area,
        year,
        nationality as given_nationality,
        sex as given_sex,
        age_from,
        age_to,
        layout,
        (12 * (year - birth_year) + {{ first_month }} - 1 - birth_month) // 12 as exact_age,
        year - birth_year - 1 as age_if_born_late,
        weight * events.value as value
    from {{ ref('int_estimate_events') }} as events
    inner join {{ ref('int_estimate_periods') }}
        using (component, area, nationality, sex, calendar_year, month, layout, is_from_flows)
    where component not in ('births', 'in_migrants') and events.value != 0
),

-- `older` is the share who are a year older at the estimate date than the age given.
-- Infants mostly die in their first weeks, so few of them were born before the year began.
dated as (
    select
        component,
        given_area,
        year,
        given_nationality,
        given_sex,
        case when layout >= 4 then exact_age when layout >= 2 then age_if_born_late else age_from end as first_age,
        if(layout >= 2, first_age, coalesce(age_to, age_from)) as last_age,
        layout = 1 and age_to is null as is_open,
        case
            when layout >= 4 or is_open then 0
            when layout >= 2 then ({{ first_month }} - 1) / 12
            when component = 'deaths' then if(age_to = 0, 0.1, 0.5)
            when component not in ('entries', 'exits', 'net_migrants') then 0.5
            else {{ 0.5 if setting('estimates_migrant_age') == 'event' else 0 }}
        end as older,
        value
    from events
),

summed as (
    select
        area,
        {{ keys }},
        first_age,
        last_age,
        is_open,
        older,
        sum(dated.value) as value
    from dated
    inner join sources using (component, given_area, year, given_nationality, given_sex)
    group by all
    -- Moves that cancel within the top area must not coarsen its ages.
    having area != {{ nation() }} or abs(sum(dated.value)) > 1e-6
),

single_ages as (
    select
        first_age,
        last_age,
        older,
        greatest(age + years_older, 0) as age,
        if(years_older = 1, older, 1 - older) / (last_age - first_age + 1) as share
    from (
        select distinct
            first_age,
            last_age,
            older
        from summed
    )
    cross join unnest(generate_series(first_age, last_age)) as ages (age)
    cross join (values (0), (1)) as birthdays (years_older)
    where share > 0
),

shares as (
    select
        first_age,
        last_age,
        older,
        is_nation,
        if(is_nation, age, {{ five_year_group('age') }})::integer as age_from,
        sum(share) as share
    from single_ages
    cross join (values (false), (true)) as levels (is_nation)
    group by all
),

placed as (
    select
        area,
        {{ keys }},
        age_from,
        sum(value * share) as value,
        min(if(is_open, first_age, null)) as open_age,
        bool_or(last_age > first_age) as is_from_groups,
        bool_or(older > 0) as is_between_cohorts
    from (select *, area = {{ nation() }} as is_nation from summed)
    inner join shares using (first_age, last_age, older, is_nation)
    group by all
),

-- Entries and exits of people with no address in the country follow each age group's shares of the areas.
unplaced as (
    select
        {{ keys }},
        age_from,
        sum(value) as unplaced
    from placed
    where area in ('unknown', 'abroad') and component in ('entries', 'exits')
    group by all
),

in_areas as (
    select
        {{ keys }},
        age_from,
        sum(value) as in_areas
    from placed
    inner join {{ ref('int_areas') }} using (area)
    semi join unplaced using ({{ keys }})
    where depth = 1
    group by all
)

select
    placed.*,
    if(area = {{ nation() }}, null, {{ ratio('unplaced * value', 'in_areas') }}) as spread
from placed
left join unplaced using ({{ keys }}, age_from)
left join in_areas using ({{ keys }}, age_from)
where area not in ('unknown', 'abroad')
