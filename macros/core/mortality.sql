{# The last age on a survival curve. Nobody outlives it. #}
{% macro oldest_age() -%}
    130
{%- endmacro %}


{# A life table from this many years before or after is old. #}
{% macro old_table_years() -%}
    5
{%- endmacro %}


{# On a row with a curve's `person_years`: those lived from one age to another, both included. #}
{% macro years_lived(first_age, last_age) -%}
    coalesce(list_sum(person_years[({{ first_age }}) + 1:({{ last_age }}) + 1]), 0)
{%- endmacro %}


{#
    Itoh's (12)-(14) on such a row, for the cohort aged age_from to last_age at the END of `years` years. An open group
    has a last_age of 999. A cohort that is born in those years starts as one birth a year.
#}
{% macro survival_ratio(age_from, last_age, years) -%}
    {{ ratio(
        years_lived(age_from, last_age),
        'if(' ~ age_from ~ ' < ' ~ years ~ ', ' ~ last_age ~ ' + 1 - ' ~ age_from ~ ', '
        ~ years_lived(age_from ~ ' - ' ~ years, last_age ~ ' - ' ~ years) ~ ')'
    ) }}
{%- endmacro %}


{#
    Death rates differ least, between places and over time, at the oldest ages. So a life table is brought to recorded
    deaths by multiplying each hazard by 1 + tilt x this weight, which falls from 1 at age 75 to 0 at 100.
#}
{% macro tilt_weight(age) -%}
    least(greatest((100 - {{ age }}) / 25, 0), 1)
{%- endmacro %}


{# What a tilt within these bounds leaves of the gap is closed by a `factor`, which multiplies every hazard alike. #}
{% macro tilt_bounds() -%}
    {{ return([-0.6, 1.5]) }}
{%- endmacro %}


{# A curve's `survivors` or `person_years`, on a row that has the `factor` and `tilt` of `int_mortality`. #}
{% macro scaled_curve(name) -%}
    list_transform(
        list_zip({{ name }}, {{ name }}_tilted_hazards), lambda pair: pow(pair[1], factor) * exp(-factor * tilt * pair[2])
    )
{%- endmacro %}
