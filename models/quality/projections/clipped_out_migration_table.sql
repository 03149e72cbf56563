-- Independent probabilities of dying and of leaving that add up to more than 1.
select
    'warning' as severity,
    area,
    base_year as year,
    min(age_from) as amount
from {{ ref('int_out_migration_tables') }}
where is_clipped
group by area, base_year
