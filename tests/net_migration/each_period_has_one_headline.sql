select
    area,
    start_year,
    end_year,
    sex
from {{ ref('total_net_migration_rates') }}
group by all
having count(*) filter (where is_headline) != 1
