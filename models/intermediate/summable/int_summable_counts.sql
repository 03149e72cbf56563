-- The counts that add up over areas, in one table. Moves in and out do not: an area's own leave out those inside it.
{{ config(materialized='view') }}

with change as (
    unpivot {{ ref('int_recorded_change') }}
    on births, deaths, net_migrants, entries, exits into name measure value value
)

select
    'population' as measure,
    area,
    year,
    kind,
    nationality,
    sex,
    by_age,
    age_from,
    age_to,
    population as value
from {{ ref('int_population') }}
union all
select
    measure,
    area,
    year,
    'recorded' as kind,
    nationality,
    sex,
    false as by_age,
    0 as age_from,
    null as age_to,
    value
from change
