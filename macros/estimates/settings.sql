{% macro estimate_settings() %}
    {{ return({
        'ipf_max_gap': {'default': 0.005, 'from': 0, 'to': 0.5},
        'ipf_max_rounds': {'default': 1000, 'from': 1, 'to': 100000, 'whole': true},
        'estimated_flows_tolerance': {'default': 0.01, 'from': 0.000001, 'to': 1},
        'estimated_flows_max_rows': {'default': 5000000, 'from': 0, 'to': 1000000000, 'whole': true},
    }) }}
{% endmacro %}


{# The most that two counts of the same people may differ by, and still be reconciled. #}
{% macro rounding_allowance(count) -%}
    greatest(2, {{ setting('ipf_max_gap') }} * {{ count }})
{%- endmacro %}
