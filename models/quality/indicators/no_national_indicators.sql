-- A level where too few areas have moves for national indicators.
select distinct
    'note' as severity,
    level as cause,
    year,
    areas as amount,
    level
from {{ ref('int_migration_systems') }}
where not is_closed
