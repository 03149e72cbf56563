-- A level whose net moves do not add to zero. Under 0.1% of its moves changes no printed figure.
select
    if(abs(imbalance) < 0.001 * migrants, 'note', 'warning') as severity,
    level as cause,
    year,
    imbalance as amount,
    level,
    nationality,
    sex
from {{ ref('int_migration_systems') }}
where is_closed and abs(imbalance) >= 0.5
