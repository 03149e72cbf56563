select * from {{ ref('int_core_coverage') }}
where false
