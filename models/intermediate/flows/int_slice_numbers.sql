-- A number for each table that the flows may hold. Rows whose ends are at two levels have no given_level.
with kinds as (
    select distinct
        {{ migration_keys() }},
        age != 'total' as by_age,
        month is not null as by_month
    from {{ ref('stg_flows') }}
),

levels as (
    select distinct
        level as given_level,
        level_id as given_level_id
    from {{ ref('int_flow_codes') }}
)

select
    (row_number() over (order by given_level_id, {{ migration_keys() }}, by_age, by_month))::integer as slice,
    *
from levels
cross join kinds
