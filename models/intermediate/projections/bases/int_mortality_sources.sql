-- The mortality of each count by age, as it was known by then. Areas with the same share a number.
select
    area,
    year,
    mortality.sex,
    dense_rank() over (order by mortality.curve, mortality.tilt, mortality.factor)::integer as life_table,
    mortality.curve,
    mortality.tilt,
    mortality.factor,
    counts.is_wanted,
    mortality.anchor,
    mortality.is_scaled,
    mortality.is_old,
    mortality.table_area,
    mortality.table_year,
    bool_or(mortality.source = 'model') over same_count as is_model,
    coalesce(bool_or(mortality.known_year > year) over same_count, false) as is_later
from {{ ref('int_mortality') }} as mortality
inner join {{ ref('int_chosen_counts') }} as counts using (area, year)
where mortality.is_blind and mortality.sex != 'total' and counts.open_age is not null
window same_count as (partition by area, year)
