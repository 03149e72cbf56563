{% set keys = 'level, area, ' ~ migration_keys() %}

with observed as (
    select
        scope,
        {{ keys }},
        age_at_peak,
        age_at_peak_to
    from {{ ref('int_age_summaries') }}
)

select
    level,
    area,
    area_name,
    scope = 'nation' as is_national,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    ages_from[1] as age_from,
    ages_to[-1] as age_to,
    moves as migrants,
    a1,
    alpha1,
    a2,
    alpha2,
    mu2,
    lambda2,
    c,
    {% for peak in ['retirement', 'student'] %}
        {% for parameter in ['a', 'alpha', 'mu', 'lambda'] %}
            {{ peak }}_{{ parameter }},
        {% endfor %}
    {% endfor %}
    r_squared,
    converged,
    is_at_limit,
    model_peak_age,
    age_at_peak,
    age_at_peak_to,
    caveat,
    caveat_ja
from {{ ref('int_age_model_inputs') }}
inner join {{ ref('int_age_model_fits') }} using (schedule)
left join observed using (scope, {{ keys }})
inner join (
    select
        area,
        area_name
    from {{ ref('areas') }}
) using (area)
order by area, level, {{ migration_keys() }}
