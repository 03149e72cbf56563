-- Each borrowing chain's hazards, for the cohort that reaches each single age in a year. The last age is open.
-- Only their shape matters, since each year scales them to its recorded deaths.
with chains as (
    select distinct
        years.area,
        years.nationality,
        years.sex,
        years.base_year,
        mortality.curve,
        mortality.source = 'model' as is_model,
        mortality.is_old
    from {{ ref('int_borrowing_years') }} as years
    inner join {{ ref('int_mortality') }} as mortality
        on years.area = mortality.area and years.base_year = mortality.year and years.sex = mortality.sex
    where not mortality.is_blind
),

hazards as (
    select
        curve,
        list(-ln(greatest({{ survival_ratio('age', 'if(age = 100, 999, age)', 1) }}, 0.01)) order by age) as hazards
    from {{ ref('int_survival_curves') }}
    semi join chains using (curve)
    cross join unnest({{ single_ages() }}) as ages (age)
    group by all
)

select
    chains.* exclude (curve),
    hazards.hazards
from chains
inner join hazards using (curve)
