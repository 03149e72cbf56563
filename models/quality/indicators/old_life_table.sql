-- A migration expectancy rests on a life table from long before or after its moves.
select distinct
    'note' as severity,
    '' as cause,
    year,
    life_table_year,
    abs(year - life_table_year) as amount
from {{ ref('migration_expectancies') }}
where amount >= {{ old_table_years() }}
