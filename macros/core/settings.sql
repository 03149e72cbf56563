{% macro core_settings() %}
    {{ return({
        'census_month': {'default': 10, 'from': 1, 'to': 12, 'whole': true},
        'event_year': {'default': 'calendar', 'choices': ['calendar', 'to_reference_date']},
        'sex_ratio_at_birth': {'default': 1.05, 'from': 0.5, 'to': 2},
        'model_life_expectancy_male': {'default': 81.5, 'from': 50, 'to': 100},
        'model_life_expectancy_female': {'default': 87.5, 'from': 50, 'to': 100},
    }) }}
{% endmacro %}
