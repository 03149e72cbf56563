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
    if(step_years = 1, 10, 30)
{%- endmacro %}


{# The per cent of people who would have to change group for two lists of counts to have the same shares. #}
{% macro dissimilarity(first, first_total, second, second_total) -%}
    100 / 2 * list_sum(list_transform(
        list_zip({{ first }}, {{ second }}), lambda pair: abs(pair[1] / {{ first_total }} - pair[2] / {{ second_total }})
    ))
{%- endmacro %}
