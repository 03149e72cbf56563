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


{# The condition of the `ranges` test: some column is not finite, or beyond a bound by more than rounding. #}
{% macro out_of_bounds(bounds) -%}
    false
    {%- for column, (lowest, highest) in (bounds or {}).items() %}
        or not isfinite({{ column }})
        {%- if lowest is not none %} or {{ column }} < ({{ lowest }}) - 1e-6 * (1 + abs({{ lowest }})){% endif %}
        {%- if highest is not none %} or {{ column }} > ({{ highest }}) + 1e-6 * (1 + abs({{ highest }})){% endif %}
    {%- endfor %}
{%- endmacro %}
