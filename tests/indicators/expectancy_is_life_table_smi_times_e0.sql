with at_birth as (
    select
        year as life_table_year,
        sex,
        ex
    from {{ ref('life_tables') }}
    where area = {{ nation() }} and age_from = 0
)

select * from {{ ref('migration_expectancies') }}
inner join {{ ref('standardised_migration') }} using (level, {{ migration_keys() }})
inner join at_birth using (life_table_year, sex)
where age_from = 0 and standard = 'life_table' and {{ differs('migration_expectancy', 'smi / 100 * ex') }}
