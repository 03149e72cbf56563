with tables as (
    select distinct
        level,
        base_year,
        flow_table,
        flow_year,
        flow_source
    from {{ ref('int_move_sources') }}
    semi join (
        select * from {{ ref('int_rate_plans') }}
        where serves_scenario
    ) using (level, base_year, flow_table)
)

select
    tables.level,
    base_year,
    origin,
    origins.area_name as origin_name,
    destination,
    destinations.area_name as destination_name,
    sex,
    age_from,
    age_to,
    flow_year,
    flow_source,
    migrants,
    100 * share as destination_share
from {{ ref('int_destination_shares') }}
inner join tables using (flow_table)
inner join {{ ref('areas') }} as origins on origin = origins.area
left join {{ ref('areas') }} as destinations on destination = destinations.area
