{% macro projection_settings() %}
    {{ return({
        'projection_years': {'default': 30, 'choices': range(5, 205, 5) | list},
        'projection_open_age': {'default': 85, 'choices': range(55, 105, 5) | list},
        'out_migration_curve': {'default': 'modified_exponential', 'choices': ['modified_exponential', 'logistic']},
        'projection_detail_up_to': {'default': 100, 'from': 0, 'to': 100000, 'whole': true},
        'projection_disruption_factor': {'default': 2, 'from': 1.1, 'to': 1000},
        'child_woman_ratio_factor': {'default': 0, 'from': 0, 'to': 2},
        'goal_household_size': {'default': 3, 'from': 1, 'to': 20},
        'goal_highest_fertility': {'default': 3, 'from': 0.5, 'to': 15},
        'persons_per_dwelling': {'default': 2.5, 'from': 0.1, 'to': 20},
        'vision_year': {'default': 2050, 'from': 1900, 'to': 2200, 'whole': true},
        'vision_end_year': {'default': 2070, 'from': 1900, 'to': 2200, 'whole': true},
        'vision_fertility': {'default': 2.1, 'from': 0.5, 'to': 8},
        'vision_fertility_year': {'default': 2030, 'from': 1900, 'to': 2200, 'whole': true},
        'vision_natural_grades': {'default': [100, 105, 110, 115], 'from': 0, 'to': 1000},
        'vision_social_grades': {'default': [100, 110, 120, 130], 'from': 0, 'to': 1000},
        'vision_slight_fall': {'default': 10, 'from': 0, 'to': 100},
    }) }}
{% endmacro %}
