with still as (
    select
        {{ period_keys() }},
        survival_source
    from {{ ref('net_migration') }}
    group by all
    having bool_and(coalesce(abs(coalesce(rate_on_start_population, net_migrants_forward)) < 1e-12, false))
)

select * from {{ ref('total_net_migration_rates') }}
semi join still using ({{ period_keys() }}, survival_source)
where rate_method = 'forward' and abs(tnmr) > 1e-8
