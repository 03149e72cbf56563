{% macro projection_settings() %}
    {{ return({
        'projection_years': {'default': 30, 'choices': range(5, 205, 5) | list},
        'projection_open_age': {'default': 85, 'choices': range(55, 105, 5) | list},
        'out_migration_curve': {'default': 'modified_exponential', 'choices': ['modified_exponential', 'logistic']},
        'projection_detail_up_to': {'default': 100, 'from': 0, 'to': 100000, 'whole': true},
        'projection_disruption_factor': {'default': 2, 'from': 1.1, 'to': 1000},
    }) }}
{% endmacro %}
