-- People over 50 seldom move, and over 70 not even into a boom. A large change in both is likelier the boundary's.
with changes as (
    select
        area,
        start_year,
        end_year,
        survival_source,
        sum(start_population) filter (where age_from < 70) as people,
        100 * sum(net_migrants) filter (where age_from < 70) / nullif(people, 0) as per_cent,
        100 * sum(net_migrants) filter (where age_from >= 70)
        / nullif(sum(closed_population) filter (where age_from >= 70), 0) as older_per_cent
    from {{ ref('int_net_migration_steps') }}
    where
        nationality = 'total' and sex = 'total' and age_from between 50 and 84
        and survival_source in ('census', 'life_table')
    group by area, start_year, end_year, survival_source
)

select
    area,
    start_year,
    end_year,
    per_cent
from changes
where
    people >= 1000 and abs(per_cent) > 2 * greatest(end_year - start_year, 5)
    and coalesce(older_per_cent / per_cent > 0.5, true)
qualify row_number() over (partition by area, start_year, end_year order by survival_source) = 1
