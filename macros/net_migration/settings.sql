{% macro net_migration_settings() %}
    {{ return({
        'tnmr_last_age': {'default': 90, 'from': 20, 'to': 120, 'whole': true},
    }) }}
{% endmacro %}
