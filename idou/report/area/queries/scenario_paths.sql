-- The user's own scenarios, every fifth year where they are yearly.
select
    scenario as series,
    year as x,
    population as value
from projection_summary as summary
inner join projection_scenarios using (scenario)
semi join own on summary.level = own.level and summary.area = own.area
where not is_default and (year - summary.base_year) % 5 = 0
order by is_headline desc, scenario asc, year asc
