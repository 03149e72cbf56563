with pairs as (
    select
        run,
        area as origin,
        year,
        sex,
        unnest(flows) as flow
    from {{ ref('int_projection_steps') }}
    where flows is not null
),

cells as (
    select
        * exclude (flow),
        flow.destination,
        {{ ages_of('flow.migrants') }} as age_from,
        unnest(flow.migrants) as migrants
    from pairs
),

runs as (
    select * from {{ ref('int_projection_runs') }}
),

with_totals as (
    select * from cells
    where
        run in (
            select run from runs
            where has_detail
        )
    union all by name
    select
        * exclude (sex, migrants),
        'total' as sex,
        sum(migrants) as migrants
    from cells
    group by all
)

select
    scenario,
    runs.level,
    origin,
    origins.area_name as origin_name,
    destination,
    destinations.area_name as destination_name,
    year - 5 as start_year,
    year as end_year,
    sex,
    age_from,
    {{ detail_end() }} as age_to,
    migrants
from with_totals
inner join runs using (run)
inner join {{ ref('areas') }} as origins on origin = origins.area
inner join {{ ref('areas') }} as destinations on destination = destinations.area
where migrants > 0
