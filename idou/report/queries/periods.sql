-- What a level's ranked rates rest on. from_birth is null where only some of them start at birth.
select
    level,
    start_year,
    end_year,
    list_sort(list(distinct nationality)) as nationalities,
    list_sort(list(distinct survival_source)) as sources,
    if(bool_and(from_birth) = bool_or(from_birth), bool_and(from_birth), null) as from_birth
from (
    select * from report_rates
    qualify is_reliable = bool_or(is_reliable) over (partition by level, start_year, end_year)
)
group by all
order by all
