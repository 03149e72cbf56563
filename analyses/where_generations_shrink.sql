-- Which areas lose most of a generation to migration, and how much comes back after the early twenties?
select
    level,
    area_name,
    start_year,
    end_year,
    round(100 * tnmr, 1) as total_per_cent,
    round(100 * tnmr_to_20, 1) as to_age_20,
    round(100 * tnmr_after_20, 1) as afterwards,
    caveat
from {{ ref('total_net_migration_rates') }}
where is_headline and is_reliable and sex = 'total' and tnmr < 0
qualify end_year = max(end_year) over (partition by level)
order by level, tnmr
