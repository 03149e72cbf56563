-- Each area's total births in a year, unless its women cannot have borne them: an evacuated town registers the births
-- of those who left. The women are those of the latest count by then.
with women as (
    select
        area,
        year,
        sum(population) as women
    from {{ ref('int_chosen_counts_by_age') }}
    where sex = 'female' and age_from between 15 and 45
    group by all
)

select
    births.area,
    births.year,
    births.events
from ({{ yearly_events('int_births', 'births') }}) as births
asof left join women on births.area = women.area and births.year >= women.year
where coalesce(births.events <= women.women * {{ highest_total_fertility() }} / 35 + {{ fewest_events() }}, true)
