-- The given counts whose known ages do not add up to their total.
select
    input,
    area,
    year,
    kind,
    nationality,
    sex,
    sum(if(age_from is not null, value, null)) as known,
    coalesce(sum(if(age = 'total' and birth_year is null, value, null)), sum(value)) - known as gap
from {{ ref('int_given_counts') }}
where month is null
group by input, area, year, kind, nationality, sex
having abs(gap) >= 0.5
