-- An origin with a flow whose distance is not known.
select
    'note' as severity,
    level as cause,
    area,
    min(year) as year,
    max(year) as last_year
from {{ ref('int_distance_bands') }}
inner join {{ ref('int_flow_matrices') }} using (matrix)
where band is null and breakdown = 'origin'
group by all
