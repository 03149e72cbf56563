select
    areas.level,
    areas.area,
    areas.area_name,
    fits.year,
    fits.nationality,
    fits.sex,
    fits.base_year,
    fits.fitted_areas,
    fits.has_parent_ages,
    fits.status,
    fits.status = 'converged' as converged,
    fits.rounds,
    fits.error,
    -- The difference of two large sums: its last digits depend on the order of adding.
    round(fits.gap, 4) as gap
from {{ ref('int_estimate_fits') }} as fits
inner join {{ ref('int_areas') }} as areas on fits.parent = areas.area
order by areas.area, fits.year, fits.nationality, fits.sex, fits.base_year
