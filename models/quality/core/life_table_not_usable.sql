-- A given life table that does not cover all ages.
with usable as (
    select
        area,
        year,
        sex
    from {{ ref('int_life_tables') }}
    where source = 'given'
),

reported_otherwise as (
    select * from {{ ref('int_life_table_inputs') }}
    where source = 'given' and not is_possible
)

select distinct
    'warning' as severity,
    area,
    year,
    sex
from {{ ref('stg_life_tables') }}
anti join usable using (area, year, sex)
anti join reported_otherwise using (area, year, sex)
