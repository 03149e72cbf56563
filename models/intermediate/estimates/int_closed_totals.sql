-- The published years of each chain, with the next census's error of closure and the series that spreads it.
with estimates as (
    select
        *,
        max(if(year = next_census_year, next_census_population - population, null))
            over (partition by area, nationality, sex, base_year) as closure,
        {{ with_closure('closure') }} as revised
    from {{ ref('int_estimate_totals') }}
    left join {{ ref('int_whole_totals') }} using (area, year, nationality, sex, base_year)
    where is_estimated
)

select
    * exclude (closure, revised),
    if(year = next_census_year, closure, null) as error_of_closure,
    if(revised > -1e-6, abs(revised), null) as revised_population
from estimates
