-- The estimates of the areas within a parent do not add up to its own. Within rounding, that is only a note.
with totals as (
    select * from {{ ref('int_closed_totals') }}
    inner join {{ ref('int_areas') }} using (area)
),

sums_of_areas as (
    select
        parent as area,
        year,
        nationality,
        sex,
        base_kind,
        base_year,
        sum(population) as summed,
        sum(smallest_areas) as covered
    from totals
    group by all
)

select
    if(abs(summed - population) > {{ rounding_allowance('population') }}, 'warning', 'note') as severity,
    severity as cause,
    area,
    year,
    nationality,
    sex,
    summed,
    population,
    summed - population as amount
from totals
inner join sums_of_areas using (area, year, nationality, sex, base_kind, base_year)
where covered = smallest_areas and abs(summed - population) >= 0.5
