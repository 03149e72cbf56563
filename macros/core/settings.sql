{% macro core_settings() %}
    {{ return({
        'census_month': {'default': 10, 'from': 1, 'to': 12, 'whole': true},
        'event_year': {'default': 'calendar', 'choices': ['calendar', 'to_reference_date']},
        'sex_ratio_at_birth': {'default': 1.05, 'from': 0.5, 'to': 2},
    }) }}
{% endmacro %}
