-- A schedule by age that gets no model, or whose fit has not converged.
select
    'note' as severity,
    coalesce(lack, 'not_converged') as variant,
    concat_ws(' ', level, variant) as cause,
    area,
    min(year) as year,
    max(year) as last_year,
    count(*) as amount,
    {{ fewest_moves_for_a_model() }} as fewest
from {{ ref('int_age_model_inputs') }}
left join {{ ref('int_age_model_fits') }} using (schedule)
where converged is not true
group by level, area, lack
