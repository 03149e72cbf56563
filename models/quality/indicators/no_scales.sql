-- A matrix with distances that gives no migration by scale.
select
    'note' as severity,
    coalesce(lack, 'distance_missing') as variant,
    concat_ws(' ', level, variant) as cause,
    level,
    min(year) as year,
    max(year) as last_year
from {{ ref('int_scale_matrices') }}
anti join {{ ref('int_zonings') }} using (matrix)
group by level, lack
