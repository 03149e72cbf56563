{# Null where the denominator is zero: DuckDB would give NaN or infinity. #}
{% macro ratio(numerator, denominator) -%}
    (({{ numerator }}) / nullif({{ denominator }}, 0))
{%- endmacro %}


{% macro per_cent(numerator, denominator) -%}
    (100 * {{ ratio(numerator, denominator) }})
{%- endmacro %}


{# A sum that is null if any term is: a missing count is not zero. `over` makes it a window. #}
{% macro strict_sum(term, over='') -%}
    (case when bool_and(({{ term }}) is not null) {{ over }} then sum({{ term }}) {{ over }} end)
{%- endmacro %}


{# The value that all rows of a group share, else null. #}
{% macro shared_value(column) -%}
    if(min({{ column }}) = max({{ column }}), min({{ column }}), null)
{%- endmacro %}


{# Two expressions differ by more than floating-point rounding. #}
{% macro differs(left, right) -%}
    abs(({{ left }}) - ({{ right }})) > 1e-8 * (1 + abs({{ right }}))
{%- endmacro %}
