{# How many years of the row's age group lie between two exact ages. #}
{% macro years_between(lowest, highest) -%}
    greatest(0, least(coalesce(age_to + 1, 999), {{ highest }}) - greatest(age_from, {{ lowest }}))
{%- endmacro %}


{# How many years of the row's age group count towards the GMR. #}
{% macro years_to_upper_age() -%}
    {{ years_between(0, setting('gmr_upper_age') ~ ' + 1') }}
{%- endmacro %}


{# Courgeau's K for a number of areas. With one area there is no boundary to cross. #}
{% macro courgeau_k(intensity, areas) -%}
    {{ ratio(intensity, 'ln(nullif(' ~ areas ~ ', 0))') }}
{%- endmacro %}


{# The row's age group was not yet born when a transition's interval began, so a table may leave it out. #}
{% macro born_in_interval() -%}
    (basis = 'transition' and age_to < interval_years)
{%- endmacro %}
