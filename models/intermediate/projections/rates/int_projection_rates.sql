-- Every rate that the kernel steps through. Step 0 is the base year, and has the population. A step's rates hold
-- until a later step has its own. Runs with the same rates share the rows of the first: see `rates_run`.
with rates as (
    select * from {{ ref('int_constant_rates') }}
    union all by name
    select * from {{ ref('int_recommended_rates') }}
)

select
    run,
    step,
    area,
    sex,
    age_from,
    population::double as population,
    survival_ratio::double as survival_ratio,
    open_group_factor::double as open_group_factor,
    net_migration_rate::double as net_migration_rate,
    pooled_net_rate::double as pooled_net_rate,
    fertility_rate::double as fertility_rate,
    male_share::double as male_share,
    out_migration_rate::double as out_migration_rate,
    pool_share::double as pool_share,
    stay_ratio::double as stay_ratio,
    out_migration_probability::double as out_migration_probability
from rates
order by run, step
