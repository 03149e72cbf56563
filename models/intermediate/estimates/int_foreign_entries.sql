-- Foreigners' entries less exits, for the nation.
{{ config(materialized='view') }}

with net as (
    select
        year,
        sex,
        nationality,
        sum({{ component_sign() }} * value) as net_entries
    from {{ ref('int_estimate_counts') }}
    where component in ('entries', 'exits') and area = {{ nation() }}
    group by all
    having count(*) = 2
)

select
    year,
    sex,
    coalesce(
        max(if(nationality = 'foreign', net_entries, null)),
        max(if(nationality = 'total', net_entries, null)) - max(if(nationality = 'citizen', net_entries, null))
    ) as net_entries
from net
group by year, sex
