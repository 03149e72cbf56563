{% set keys = 'level, area, ' ~ migration_keys() %}

with fits as (
    select
        {{ keys }},
        is_national,
        min(age_from) as age_from,
        max(age_to) as age_to,
        1 - {{ ratio('sum(pow(migration_rate - fitted_rate, 2))', 'count(*) * var_pop(migration_rate)') }} as r_squared
    from {{ ref('migration_age_model_rates') }}
    group by {{ keys }}, is_national
),

observed as (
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
    is_national,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    age_from,
    age_to,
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
    model_peak_age,
    age_at_peak,
    age_at_peak_to,
    caveat,
    caveat_ja
from {{ ref('int_age_model_inputs') }}
inner join {{ ref('int_age_model_fits') }} using (schedule)
inner join fits using ({{ keys }})
left join observed using (scope, {{ keys }})
inner join (
    select
        area,
        area_name
    from {{ ref('areas') }}
) using (area)
where is_national = (scope = 'nation')
order by area, level, {{ migration_keys() }}
