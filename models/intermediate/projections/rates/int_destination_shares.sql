-- Where each area's out-migrants go, by sex and age group, in the flows that each base year takes.
{% set table_keys = 'level, interval_years, flow_year, flow_basis, flow_nationality, flow_source, flows_by_sex' %}

with sources as (
    select distinct
        flow_table,
        {{ table_keys }}
    from {{ ref('int_move_sources') }}
    semi join {{ ref('int_rate_plans') }} using (flow_table)
),

matrices as (
    select
        sources.*,
        matrix,
        sex
    from {{ ref('int_flow_matrices') }}
    inner join sources using (level, interval_years)
    where
        year = flow_year and basis = flow_basis and nationality = flow_nationality
        and flows_by_sex = (sex != 'total')
),

flows as (
    select
        flow_table,
        sex,
        age_from,
        age_to,
        origin,
        destination,
        migrants
    from {{ ref('int_flows_by_age') }}
    inner join matrices using (matrix)
    where flow_source = 'observed' and age_from is not null
    union all
    select
        flow_table,
        sex,
        0 as age_from,
        null as age_to,
        origin,
        destination,
        migrants
    from {{ ref('int_flow_pairs') }}
    inner join matrices using (matrix)
    where flow_source = 'all_ages' and origin is distinct from destination
    union all
    select
        flow_table,
        sex,
        age_from,
        age_to,
        origin,
        destination,
        migrants
    from {{ ref('int_estimated_flows') }}
    inner join sources using (level, interval_years)
    where
        flow_source = 'estimated' and year = flow_year and basis = flow_basis and nationality = flow_nationality
        and flows_by_sex = (sex != 'total')
),

cells as (
    select
        flow_table,
        sex,
        age_from // 5 * 5 as age_from,
        age_to // 5 * 5 + 4 as age_to,
        origin,
        destination,
        sum(migrants) as migrants
    from flows
    where migrants > 0
    group by all
),

departures as (
    select
        flow_table,
        sex,
        age_from,
        origin,
        sum(migrants) as out_migrants
    from cells
    group by all
)

select
    cells.*,
    migrants / out_migrants as share
from cells
left join departures using (flow_table, sex, age_from, origin)
