-- Has migration changed because people of each age move less, or because the population has aged?
select
    level,
    nationality,
    year,
    standard_year,
    round(cmi_change, 3) as change_in_points,
    round(rate_effect, 3) as from_rates,
    round(structure_effect, 3) as from_age_structure
from {{ ref('migration_change_decomposition') }}
where basis = 'event' and sex = 'total' and year < standard_year
qualify standard_year = max(standard_year) over (partition by level, nationality)
order by level, nationality, year
