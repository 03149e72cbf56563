-- A level whose indicators describe only the areas that exchange migrants with each other.
select distinct
    'note' as severity,
    year,
    areas as amount,
    level
from {{ ref('int_migration_systems') }}
where is_closed and not covers_country
