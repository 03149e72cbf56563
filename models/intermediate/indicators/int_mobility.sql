-- The one curve by which moves with no ages are spread, for each sex and year: the fitted model with the most moves,
-- which is the nation's where there is one, else a standard one. Only its shape is used.
with fitted as (
    select
        year,
        sex,
        -- No age may be one at which nobody ever moves.
        [greatest(rate, list_max(by_single_age) / 100) for rate in by_single_age] as curve
    from {{ ref('int_age_model_inputs') }}
    inner join {{ ref('int_age_model_fits') }} using (schedule)
    where converged and r_squared >= 0.8 and interval_years = 1 and nationality != 'foreign'
    qualify row_number() over (partition by year, sex order by moves desc, schedule asc) = 1
),

wanted as (
    select
        years.year::integer as year,
        sexes.sex,
        [
            0.003 + 0.02 * exp(-0.1 * age) + 0.06 * exp(-0.1 * (age - 20) - exp(-0.4 * (age - 20)))
            for age in {{ single_ages() }}
        ] as standard
    from range(1000, 3000) as years (year)
    cross join (values ('male'), ('female'), ('total')) as sexes (sex)
)

-- A curve serves for ten years after its own. None serves before, so that a backtest knows no later moves.
select
    wanted.year,
    wanted.sex,
    coalesce(fitted.curve, wanted.standard) as mobility
from wanted
left join fitted on fitted.sex in (wanted.sex, 'total') and wanted.year - fitted.year between 0 and 10
qualify row_number() over (partition by wanted.year, wanted.sex order by fitted.year desc, fitted.sex asc) = 1
