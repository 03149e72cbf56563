select
    level,
    area,
    area_name,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    age_at_peak,
    age_at_peak_to,
    peak_intensity,
    peak_breadth,
    peak_share,
    caveat,
    caveat_ja
from {{ ref('int_age_summaries') }}
inner join {{ ref('areas') }} using (level, area)
where scope = 'out'
order by area, {{ migration_keys() }}
