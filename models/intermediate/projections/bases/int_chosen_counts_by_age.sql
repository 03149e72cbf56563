-- Those populations by sex and five-year age, each closed at its own open age.
with counts as (
    select * from {{ ref('int_chosen_counts') }}
    where is_wanted and open_age is not null
)

select
    area,
    year,
    sex,
    least(age_from // 5 * 5, open_age)::integer as age_from,
    open_age as last_group,
    sum(given.population) as population
from {{ ref('int_population') }} as given
inner join counts using (area, year, kind)
where by_age and nationality = 'total' and sex != 'total' and counts.population > 0
group by all
union all
-- An emptied area is often published with no ages.
select
    area,
    year,
    sex,
    age_from::integer as age_from,
    open_age as last_group,
    0 as population
from counts
cross join {{ both_sexes() }}
cross join range(0, 101, 5) as ages (age_from)
where population = 0
