-- The nation's life table for each year with migration rates by age, in its own age groups.
select
    mortality.year,
    mortality.sex,
    mortality.table_year as life_table_year,
    tables.age_from,
    tables.age_to,
    sum(tables.dx) over (partition by mortality.year, mortality.sex order by tables.age_from desc) as lx,
    tables.person_years
from {{ ref('int_mortality') }} as mortality
semi join {{ ref('int_age_schedules') }} as schedules on mortality.year = schedules.year
inner join {{ ref('int_life_tables') }} as tables
    on mortality.table_area = tables.area and mortality.table_year = tables.year and mortality.sex = tables.sex
where mortality.area = {{ nation() }} and not mortality.is_blind
