-- A life table and fertility by age, held constant, with the rates of moving that the method's mover takes.
{{ config(materialized='view') }}

with cells as (
    select
        base.*,
        plans.mover,
        plans.base_year,
        plans.open_age,
        plans.decrements,
        plans.has_gross_moves,
        -- Part of a country may take in more, or fewer, than it sends out.
        if(plans.covers_nation, base.in_migrants, base.out_migrants) as pooled_migrants
    from {{ ref('int_base_rates') }} as base
    inner join {{ ref('int_rate_plans') }} as plans using (run)
    where plans.rates_source = 'schedules'
),

pools as (
    select
        run,
        sex,
        age_from,
        sum(pooled_migrants) as pool
    from cells
    where mover = 'through_pool'
    group by all
)

{{ rate_columns() }}
union all by name
select
    run,
    0 as step,
    area,
    sex,
    age_from,
    cells.population,
    cells.survival_ratio,
    if(cells.mover = 'net_rates', cells.net_migration_rate, null) as net_migration_rate,
    cells.fertility_rate,
    cells.male_share,
    case when pools.pool = 0 then 0 when cells.has_gross_moves then cells.out_migration_rate end as out_migration_rate,
    {{ ratio('cells.in_migrants', 'pools.pool') }} as pool_share,
    abroad.arrivals,
    abroad.abroad_rate,
    tables.stay_ratio,
    tables.out_migration_probability
from cells
left join {{ ref('int_international_rates') }} as abroad using (run, area, sex, age_from)
left join pools using (run, sex, age_from)
left join {{ ref('int_out_migration_tables') }} as tables using (area, base_year, open_age, decrements, sex, age_from)
