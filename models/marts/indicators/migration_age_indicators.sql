with expectancies as (
    select * from {{ ref('migration_expectancies') }}
    where age_from = 0
)

select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    gmr,
    {{ setting('gmr_upper_age') }} as gmr_upper_age,
    migration_expectancy,
    age_at_peak,
    age_at_peak_to,
    peak_intensity,
    peak_breadth,
    peak_share,
    caveat,
    caveat_ja
from {{ ref('int_age_summaries') }}
left join expectancies using (level, {{ migration_keys() }})
where scope = 'nation'
order by all
