{% macro estimate_settings() %}
    {{ return({
        'estimates_open_age': {'default': 85, 'choices': [65, 70, 75, 80, 85, 90, 95, 100]},
        'estimates_foreign_inflow': {'default': 'observed', 'choices': ['observed', 'register']},
        'estimates_migrant_age': {'default': 'estimate_date', 'choices': ['estimate_date', 'event']},
        'estimates_ipf_rounds': {'default': 0, 'from': 0, 'to': 1000, 'whole': true},
        'estimates_whole_persons': {'default': false, 'choices': [false, true]},
        'ipf_max_gap': {'default': 0.005, 'from': 0, 'to': 0.5},
        'ipf_max_rounds': {'default': 1000, 'from': 1, 'to': 100000, 'whole': true},
        'estimated_flows_tolerance': {'default': 0.01, 'from': 0.000001, 'to': 1},
        'estimated_flows_max_rows': {'default': 5000000, 'from': 0, 'to': 1000000000, 'whole': true},
    }) }}
{% endmacro %}
