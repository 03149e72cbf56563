with counts as (
    select * from report_counts
    qualify kind = 'census' or not bool_or(kind = 'census') over (partition by area)
),

fives as (
    select
        area,
        year,
        nationality,
        sex,
        min(age_from) as first_age,
        if(count(population) = count(*), sum(population), null) as persons
    from populations
    semi join counts using (area, year, kind, nationality, sex)
    where sex != 'total'
    group by area, year, nationality, sex, if(age_from // 5 = age_to // 5, age_from // 5 * 5, age_from)
)

select
    area,
    year,
    nationality,
    sex,
    list(first_age order by first_age) as ages,
    list(round(persons) order by first_age) as persons
from fives
group by all
order by all
