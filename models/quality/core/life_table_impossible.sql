-- A life table that is left out because its death rates are in another unit.
select
    'warning' as severity,
    if(source = 'given', 'given', 'deaths') as variant,
    variant as cause,
    area,
    year,
    old_age_mx as amount,
    sex
from {{ ref('int_life_table_inputs') }}
where age_from = 0 and not is_possible
