-- The Statistics Bureau's Population Estimates, a year after each census, beside idou's by the same method.
-- Its own figures are among the inputs, as counts of kind `estimate`. The gaps are of prefectures, in per cent.
with compared as (
    select
        *,
        abs(error_per_cent) as gap
    from {{ ref('population_estimate_errors') }}
    where kind = 'estimate' and not by_age and sex = 'total' and nationality = 'citizen' and year = base_year + 1
)

select
    year,
    round(any_value(reference_population) filter (where level = 'country') / 1000) as published_thousands,
    round(any_value(population) filter (where level = 'country') / 1000) as idou_thousands,
    round(avg(gap) filter (where level = 'prefecture'), 2) as mean_gap,
    round(max(gap) filter (where level = 'prefecture'), 2) as largest_gap
from compared
group by year
order by year
