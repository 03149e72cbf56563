with fits as (
    select
        parent as area,
        year,
        nationality,
        sex,
        base_year,
        count(*)::integer as fitted_areas,
        has_parent_ages,
        status,
        status = 'converged' as converged,
        rounds,
        error,
        -- The difference of two large sums: its last digits depend on the order of adding.
        round(gap, 4) as gap
    from {{ ref('int_area_estimates') }}
    where status is not null
    group by all
)

select
    level,
    area,
    area_name,
    fits.* exclude (area)
from fits
inner join {{ ref('areas') }} using (area)
order by area, year, nationality, sex, base_year
