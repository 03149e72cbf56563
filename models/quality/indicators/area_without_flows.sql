-- A populated area that a whole matrix never names.
select distinct
    'warning' as severity,
    area,
    year
from {{ ref('int_flow_areas') }}
inner join {{ ref('int_flow_matrices') }} using (matrix)
inner join {{ ref('int_area_totals') }} using (area, {{ migration_keys() }})
where not is_listed and source = 'flows'
