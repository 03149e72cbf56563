-- Every component of change as it was given, in one shape.
-- `layout` tells apart the tables that may stand side by side for one count; a higher one is more exact about age.
-- `size` is the number of events behind a value, which for net migrants is not the value.
{{ config(materialized='view') }}

with given_moves as (
    select * from {{ ref('stg_moves') }}
    where basis = 'event'
),

-- Flows are known here by calendar year only, so the sum of the smaller areas' `moves` is better.
covered as (
    select
        ancestor as area,
        year,
        nationality
    from (
        select distinct
            area,
            year,
            unnest([nationality, replace(nationality, 'foreign', 'total')]) as nationality
        from given_moves
    )
    inner join {{ ref('int_area_ancestors') }} using (area)
    where steps > 0
    group by ancestor, year, nationality, steps
    having sum(leaves) = max(ancestor_leaves)
),

moves as (
    select * from given_moves
    union all by name
    select
        *,
        if(by_age, 'group', 'total') as age
    from {{ ref('int_area_moves') }}
    anti join covered using (area, year, nationality)
    where source = 'flows' and basis = 'event'
),

registered_moves as (
    select * from moves
    where area is distinct from {{ closed_country() }}
),

events as (
    select
        *,
        'births' as component
    from {{ ref('stg_births') }}
    union all by name
    select
        *,
        'deaths' as component
    from {{ ref('stg_deaths') }}
    union all by name
    select
        *,
        unnest(['entries', 'exits']) as component,
        unnest([entries, exits]) as value
    from {{ ref('stg_international') }}
    union all by name
    select
        *,
        'citizen' as nationality,
        unnest(['nationality_acquisitions', 'nationality_losses']) as component,
        unnest([acquisitions, losses]) as value
    from {{ ref('stg_nationality_changes') }}
    union all by name
    select
        *,
        'net_migrants' as component,
        coalesce(in_migrants - out_migrants, net_migrants) as value,
        in_migrants + out_migrants as size
    from registered_moves
    union all by name
    select
        *,
        'in_migrants' as component,
        in_migrants as value
    from registered_moves
)

select
    component,
    area,
    year as calendar_year,
    coalesce(month, 0) as month,
    nationality,
    sex,
    case
        when birth_month is not null then 4 + (age != 'total')::integer
        when birth_year is not null then 2 + (age != 'total')::integer
        when age = 'unknown' then -1
        else (age != 'total')::integer
    end as layout,
    age_from,
    age_to,
    birth_year,
    birth_month,
    source is not null as is_from_flows,
    value,
    coalesce(size, abs(value)) as size
from events
