-- Each schedule's closed age groups under 80, as lists, and why it gets no model if it does not. Above that age, moves
-- into care make the rates rise again, which the model has no term for.
{% set keys = 'scope, level, area, ' ~ migration_keys() %}

select
    row_number() over (order by {{ keys }}) as schedule,
    {{ keys }},
    list(age_from order by age_from) as ages_from,
    list(age_to order by age_from) as ages_to,
    list(migrants order by age_from) as all_migrants,
    list(population order by age_from) as people,
    sum(migrants) as moves,
    any_value(caveat) as caveat,
    any_value(caveat_ja) as caveat_ja,
    case
        when moves < {{ fewest_moves_for_a_model() }} then 'few_moves'
        when count(*) < 10 or max(age_to - age_from) > 4 then 'wide_groups'
    end as lack
from {{ ref('int_finest_age_schedules') }}
where is_complete and age_to < 80 and population > 0 and not {{ born_in_interval() }}
group by {{ keys }}
