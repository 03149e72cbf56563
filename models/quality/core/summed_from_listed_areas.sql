-- A Japanese prefecture with no count of its own, whose listed areas are taken to cover it.
select
    'warning' as severity,
    area
from {{ ref('int_areas') }}
semi join {{ ref('int_completed_counts') }} using (area)
anti join {{ ref('int_given_counts') }} using (area)
where parent = 'JP'
