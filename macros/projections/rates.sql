{# No rows, with the columns that every source of rates has. A source follows it by `union all by name`. #}
{% macro rate_columns() %}
    select
        null::integer as run,
        null::integer as step,
        null::varchar as area,
        null::varchar as nationality,
        null::varchar as sex,
        null::integer as age_from,
        {%- for name in [
            'population', 'survival_ratio', 'open_group_factor', 'net_migration_rate', 'pooled_net_rate',
            'fertility_rate', 'fertility_factor', 'male_share', 'out_migration_rate', 'arrivals', 'abroad_rate',
            'naturalisation_rate', 'citizen_birth_share', 'pool_share', 'stay_ratio', 'out_migration_probability',
        ] %}
        null::double as {{ name }}{{ ',' if not loop.last }}
        {%- endfor %}
    where false
{% endmacro %}


{% macro usual_male_share() -%}
    ({{ setting('sex_ratio_at_birth') }} / (1 + {{ setting('sex_ratio_at_birth') }}))
{%- endmacro %}


{# (12)-(14) on a row of `int_scaled_life_tables`, for the cohort that reaches the group at age_from in a step. #}
{% macro step_survival(years) -%}
    {%- set last_age = 'if(age_from < open_age, age_from + ' ~ years ~ ' - 1, 999)' -%}
    least(1, coalesce({{ survival_ratio('age_from', last_age, years) }}, 0))
{%- endmacro %}


{% macro hazard(survival) -%}
    (-ln(greatest({{ survival }}, 1e-12)))
{%- endmacro %}


{#
    (1), (2): the cohort that reaches each group in the next step, in a window `by_age`. The last two groups enter
    the open one together, and the youngest stands in for the births.
#}
{% macro next_cohort(population) -%}
    (coalesce(lag({{ population }}) over by_age, {{ population }}) + if(age_from = open_age, {{ population }}, 0))
{%- endmacro %}


{# The mean of the two groups that a cohort passes through, in a window `by_age`. Births are there for half a step. #}
{% macro across_two_groups(by_own_age) -%}
    (({{ by_own_age }} + lag({{ by_own_age }}, 1, 0) over by_age) / 2)
{%- endmacro %}
