select
    level,
    null as area,
    {{ migration_keys() }}
from {{ ref('migration_indicators') }}
group by all
having count(*) > 1
union all
select
    level,
    area,
    {{ migration_keys() }}
from {{ ref('area_migration') }}
group by all
having count(*) > 1
