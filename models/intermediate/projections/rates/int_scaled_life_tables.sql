-- Each distinct mortality of the counts, as lists by single age.
with wanted as (
    select distinct
        life_table,
        curve,
        tilt,
        factor
    from {{ ref('int_mortality_sources') }}
    where is_wanted or year in (select plans.base_year from {{ ref('int_rate_plans') }} as plans)
)

select
    life_table,
    {{ scaled_curve('survivors') }} as survivors,
    {{ scaled_curve('person_years') }} as person_years
from wanted
inner join {{ ref('int_survival_curves') }} using (curve)
