-- The sum of dx in SQL against the product that the UDF takes.
select * from {{ ref('total_net_migration_rates') }}
inner join (
    select
        {{ period_keys() }},
        survival_source,
        {{ strict_sum('dx') }} as summed
    from {{ ref('net_migration_life_tables') }}
    group by all
) using ({{ period_keys() }}, survival_source)
where rate_method = 'forward' and coalesce({{ differs('summed', 'tnmr') }}, (summed is null) != (tnmr is null))
