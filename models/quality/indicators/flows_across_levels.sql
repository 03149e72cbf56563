-- Flows that fit no level's matrix.
select
    'warning' as severity,
    year,
    count(*) as amount
from {{ ref('int_flow_counts') }}
inner join {{ ref('int_slice_numbers') }} using (slice)
where given_level is null
group by year
