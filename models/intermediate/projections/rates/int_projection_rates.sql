-- Every rate that the kernel steps through. Step 0 is the base year, and has the population. A step's rates hold
-- until a later step has its own. Runs with the same rates share the rows of the first: see `rates_run`.
with rates as (
    select * from {{ ref('int_constant_rates') }}
    union all by name
    select * from {{ ref('int_recommended_rates') }}
    union all by name
    select * from {{ ref('int_yearly_rates') }}
    union all by name
    select * from {{ ref('int_given_rates') }}
),

-- Where survival is imposed on a change ratio, the rest of that ratio is migration.
imposed as (
    select
        run,
        area,
        sex,
        age_from,
        survival_ratio as imposed_survival
    from {{ ref('int_imposed_survival') }}
    inner join {{ ref('int_scenarios_and_backtests') }} using (run)
    where age_from > 0 or births_from != 'ratio'
),

split as (
    select
        *,
        survival_ratio / imposed_survival as beyond_survival
    from rates
    left join imposed using (run, area, sex, age_from)
)

select
    run,
    step,
    area,
    coalesce(nationality, 'total') as nationality,
    sex,
    age_from,
    population::double as population,
    coalesce(imposed_survival, survival_ratio)::double as survival_ratio,
    open_group_factor::double as open_group_factor,
    coalesce(beyond_survival * (1 + coalesce(net_migration_rate, 0)) - 1, net_migration_rate)::double
        as net_migration_rate,
    coalesce(beyond_survival - 1, pooled_net_rate)::double as pooled_net_rate,
    fertility_rate::double as fertility_rate,
    coalesce(fertility_factor, {{ setting('child_woman_ratio_factor') or 1 }})::double as fertility_factor,
    male_share::double as male_share,
    out_migration_rate::double as out_migration_rate,
    arrivals::double as arrivals,
    naturalisation_rate::double as naturalisation_rate,
    citizen_birth_share::double as citizen_birth_share,
    pool_share::double as pool_share,
    stay_ratio::double as stay_ratio,
    out_migration_probability::double as out_migration_probability
from split
order by run, step
