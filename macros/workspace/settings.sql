{#
    Settings are dbt vars. Each subject declares its own in a macro <subject>_settings: a default, and
    either `choices`, or a range `from` and `to` (with `whole` for integers). A list's items are each checked.
    idou/warehouse/settings.py does the checking. The vars of idou.yml arrive after dbt has parsed the project,
    so a setting may shape a model's SQL, but not its config or its refs.
#}
{% macro declared_settings() %}
    {% set declared = {} %}
    {% for subject in [
        core_settings(), indicator_settings(), net_migration_settings(), estimate_settings(),
        projection_settings(),
    ] %}
        {% do declared.update(subject) %}
    {% endfor %}
    {{ return(declared) }}
{% endmacro %}


{% macro setting(name) %}
    {{ return(var(name, declared_settings()[name].default)) }}
{% endmacro %}
