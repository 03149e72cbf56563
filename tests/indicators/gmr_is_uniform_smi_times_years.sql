select * from {{ ref('migration_age_indicators') }}
inner join {{ ref('standardised_migration') }} using (level, {{ migration_keys() }})
where standard = 'uniform' and {{ differs('gmr', 'smi / 100 * (gmr_upper_age + 1)') }}
