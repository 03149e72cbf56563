select * from {{ ref('migration_indicators') }}
where {{ differs('anmr', 'cmi * mei / 100') }}
