{% macro net_migration_settings() %}
    {{ return({
        'tnmr_last_age': {'default': 90, 'from': 20, 'to': 120, 'whole': true},
        'offsetting_move_rate': {'default': 0.05, 'from': 0, 'to': 1},
    }) }}
{% endmacro %}
