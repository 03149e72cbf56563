-- Whatever the standard, SMI is a mean of the rates by age.
{% set keys = 'level, year, basis, interval_years, nationality' %}

with extremes as (
    select
        {{ keys }},
        min(migration_rate) as lowest,
        max(migration_rate) as highest
    from {{ ref('migration_by_age') }}
    group by all
    -- Migrants in an age group with no people lift a wider group's rate above any that is shown.
    having bool_and(migration_rate is not null or migrants = 0)
)

select * from {{ ref('standardised_migration') }}
inner join extremes using ({{ keys }})
where smi not between lowest - 1e-6 and highest + 1e-6
