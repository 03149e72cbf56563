{# The first end of a five-year step that is not before `year`. #}
{% macro first_step_from(year) -%}
    (base_year + 5 * ceil(({{ year }} - base_year) / 5))::integer
{%- endmacro %}


{# 1, and one more for each threshold that the value reaches. #}
{% macro grade(value, thresholds) -%}
    (1{% for threshold in thresholds %} + (round({{ value }}, 6) >= {{ threshold }})::integer{% endfor %})
{%- endmacro %}
