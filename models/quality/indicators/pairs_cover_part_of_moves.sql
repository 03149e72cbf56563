-- A matrix whose listed pairs hold only part of the moves.
select distinct
    'note' as severity,
    year,
    100 - pair_coverage as amount,
    level,
    nationality,
    sex,
    pair_coverage
from {{ ref('migration_indicators') }}
where pair_coverage < 99.999
