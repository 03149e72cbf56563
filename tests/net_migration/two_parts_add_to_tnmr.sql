select * from {{ ref('total_net_migration_rates') }}
where
    tnmr is not null and last_age >= 20
    and coalesce({{ differs('tnmr_to_20 + tnmr_after_20', 'tnmr') }}, true)
