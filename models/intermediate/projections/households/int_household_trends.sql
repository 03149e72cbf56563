-- The counted households in the years of a scenario's steps. Between counts they run in a straight line. Beyond them,
-- the people in a household other than its head go on changing at the pace of the last ten years.
{% set keys = 'run, area, household_type' %}
{% set fastest_pace = 0.04 %}
{% set fewest_resident = 0.75 %}

with counts as (
    select
        *,
        min(year) over series as first_year,
        max(year) over series as last_year
    from {{ ref('int_household_counts') }}
    window series as (partition by {{ keys }})
),

people as (
    select
        run,
        ancestor as area,
        year,
        base_year,
        step_years,
        sum(population) as people
    from {{ ref('int_yearly_totals') }}
    inner join {{ ref('int_scenarios') }} using (run)
    inner join {{ ref('int_scenario_areas') }} using (scenario, area)
    semi join (select * rename (area as ancestor) from counts) using (run, ancestor)
    group by all
),

paces as (
    select
        run,
        area as ancestor,
        household_type,
        regr_slope(ln(population / households - 1), year) as pace
    from counts
    where year >= last_year - 10 and population > households and households > 0
    group by all
    having count(*) > 1
),

-- An area with one count takes the pace of the nearest area above.
series as (
    select
        {{ keys }},
        kind,
        first_year,
        last_year,
        greatest(least(arg_min(pace, steps), {{ fastest_pace }}), -{{ fastest_pace }}) as clamped,
        if(count(pace) > 0, clamped, null) as size_pace
    from (select distinct {{ keys }}, kind, first_year, last_year from counts)
    inner join {{ ref('int_area_ancestors') }} using (area)
    left join paces using (run, ancestor, household_type)
    group by {{ keys }}, kind, first_year, last_year
),

steps as (
    select
        * exclude (year),
        year as moment,
        least(greatest(year, first_year), last_year) as nearest_year
    from series
    inner join people using (run, area)
    where (year - base_year) % step_years = 0
),

carried as (
    select
        steps.*,
        coalesce(when_counted.people, nearest.population, first_value(steps.people) over by_year) as people_then,
        greatest(coalesce(nearest.population, people_then) / nullif(steps.households, 0), 1) as size_then,
        1 + (size_then - 1) * exp(coalesce(size_pace, 0) * (moment - nearest_year)) as size_now,
        abs(moment - nearest_year) as years_away,
        {{ ratio('people_then', 'nearest.population') }} as resident_share
    from ({{ interpolate('steps', 'counts', keys.split(', '), 'households') }}) as steps
    left join (select * rename (year as nearest_year) from counts) as nearest using ({{ keys }}, nearest_year)
    left join (select * rename (year as nearest_year) from people) as when_counted using (run, area, nearest_year)
    window by_year as (partition by {{ keys }} order by moment)
),

-- An evacuated town's register has far more people than live there. Only the size of its households then serves.
of_residents as (
    select
        * replace (households * if(share < {{ fewest_resident }}, share, 1) as households)
    from (
        select
            *,
            arg_min(resident_share, (years_away, moment)) over (partition by {{ keys }}) as share
        from carried
    )
)

select
    {{ keys }},
    moment as year,
    kind,
    last_year as counted_year,
    size_pace is not null as has_trend,
    years_away = min(years_away) over (partition by {{ keys }}) as is_nearest_to_counts,
    of_residents.households * if(years_away = 0, 1, people / people_then * size_then / size_now) as households
from of_residents
-- A register may have the households of a town that nobody lives in.
qualify min(people_then) over (partition by {{ keys }}) > 0
