-- The latest count and the projection's last year, in five-year groups that close at the same age.
with shown as (
    select * from own_ages
    where sex != 'total' and population is not null
    qualify year = max(year) over (partition by kind)
),

grouped as (
    select
        *,
        min(if(age_to is null, age_from, null)) over () // 5 * 5 as open_age,
        least(age_from // 5 * 5, open_age) as first_age
    from shown
    qualify coalesce(max(age_to - age_from) over () < 5, false)
)

select
    format(word(if(kind = 'projection', 'projected_sex_in', 'sex_in')), word(sex), year) as series,
    ages(first_age, if(first_age = open_age, null, first_age + 4)) as x,
    sum(population) as value
from grouped
group by kind, year, sex, first_age, open_age
order by kind = 'projection' asc, sex desc, first_age asc
