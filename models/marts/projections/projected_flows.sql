with pairs as (
    select
        run,
        area as origin,
        year,
        unnest(flows, max_depth := 2)  -- noqa: AL03
    from {{ ref('int_cohort_steps') }}
    where flows is not null
),

cells as (
    select
        scenario,
        runs.level,
        origin,
        origins.area_name as origin_name,
        destination,
        destinations.area_name as destination_name,
        year,
        has_detail,
        open_age,
        step_years,
        {{ ages_of('males') }} as age_from,
        unnest(males) as male,
        unnest(females) as female
    from pairs
    inner join {{ ref('int_scenarios') }} as runs using (run)
    inner join {{ ref('areas') }} as origins on origin = origins.area
    inner join {{ ref('areas') }} as destinations on destination = destinations.area
),

by_sex as (
    select
        *,
        'total' as sex,
        male + female as migrants
    from cells
    {% for sex in ['male', 'female'] %}
        union all
        select
            *,
            '{{ sex }}' as sex,
            {{ sex }} as migrants
        from cells
        where has_detail
    {% endfor %}
)

select
    scenario,
    level,
    origin,
    origin_name,
    destination,
    destination_name,
    year - step_years as start_year,
    year as end_year,
    sex,
    age_from,
    {{ detail_end() }} as age_to,
    migrants
from by_sex
where migrants > 0
