{# Moves that balance give at most 2 M. Past that, MEI and ANMR would measure the imbalance, so there are none. #}
{% macro effective_migrants(absolute_net, migrants) -%}
    (case when {{ absolute_net }} > 2 * {{ migrants }} * (1 + 1e-9) then null else {{ absolute_net }} end)
{%- endmacro %}
