-- Every rate that the kernel steps through. Step 0 is the base year, and has the population. A step's rates hold
-- until a later step has its own. Runs with the same rates share the rows of the first: see `rates_run`.
{% set sources = [
    'int_recommended_rates', 'int_schedule_rates', 'int_ratio_rates', 'int_count_rates', 'int_given_rates',
    'int_transition_rates', 'int_yearly_recommended_rates', 'int_yearly_schedule_rates', 'int_yearly_ratio_rates',
] %}

with rates as (
    {% for source in sources %}
        select * from {{ ref(source) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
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
    inner join {{ ref('int_rate_plans') }} using (run)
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
    population,
    coalesce(imposed_survival, survival_ratio) as survival_ratio,
    open_group_factor,
    coalesce(beyond_survival * (1 + coalesce(net_migration_rate, 0)) - 1, net_migration_rate)
        as net_migration_rate,
    coalesce(beyond_survival - 1, pooled_net_rate) as pooled_net_rate,
    fertility_rate,
    coalesce(fertility_factor, {{ setting('child_woman_ratio_factor') or 1 }}) as fertility_factor,
    male_share,
    out_migration_rate,
    arrivals,
    abroad_rate,
    naturalisation_rate,
    citizen_birth_share,
    pool_share,
    stay_ratio,
    out_migration_probability
from split
order by run, step
