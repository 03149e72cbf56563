{# Hands a step to idou/warehouse/plugin.py. store_relation is the one call that reaches a plugin from Jinja. #}
{% macro workspace_step(details) %}
    {% do adapter.store_relation('workspace', none, [], '', '', details) %}
{% endmacro %}


{% macro load_inputs() %}
    {% if execute and flags.WHICH in ('run', 'build') %}
        {% do workspace_step({
            'step': 'load', 'nodes': graph.nodes, 'selected': selected_resources, 'rules': declared_settings(),
        }) %}
    {% endif %}
{% endmacro %}


{% macro publish(results) %}
    {% if execute and flags.WHICH in ('run', 'build') %}
        {% do workspace_step({'step': 'publish', 'results': results, 'macros': analyst_macros()}) %}
    {% endif %}
{% endmacro %}


{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
