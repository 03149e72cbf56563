{# Areas of the same order of magnitude share their errors. #}
{% macro size_class(population) -%}
    floor(log10(greatest({{ population }}, 1)))::integer
{%- endmacro %}


{# An interval needs this many past errors, from two base years or more. #}
{% macro fewest_errors() -%}
    10
{%- endmacro %}


{# The years ahead that backtests reach. #}
{% macro longest_backtest() -%}
    30
{%- endmacro %}
