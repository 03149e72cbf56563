{# store_relation is the one call that reaches a plugin from Jinja. The plugin adds its answers to `step`. #}
{% macro workspace_step(step) %}
    {% do adapter.store_relation('workspace', none, [], '', '', step) %}
    {{ return(step) }}
{% endmacro %}


{% macro load_inputs() %}
    {% if execute and flags.WHICH in ('run', 'build') %}
        {% set step = workspace_step({
            'step': 'load', 'selected': selected_resources, 'rules': declared_settings(), 'args': invocation_args_dict,
        }) %}
        {% do forget_history(step.selected) %}
        {% for seed in graph.nodes.values() if seed.resource_type == 'seed' %}
            {% do run_query(load_seed(seed)) %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{# Every table is made from nothing, so that it depends on no earlier run. #}
{% macro forget_history(selected) %}
    {% for node in graph.nodes.values() if node.config.materialized in ('incremental', 'snapshot') %}
        {% set existing = adapter.get_relation(node.database, node.schema, node.alias) %}
        {% if existing and node.unique_id in selected %}
            {% do adapter.drop_relation(existing) %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{% macro publish(results) %}
    {% if execute and flags.WHICH in ('run', 'build') %}
        {% set step = workspace_step({'step': 'publish', 'results': results, 'macros': analyst_macros()}) %}
        {% do log(step.verdict, info=true) %}
    {% endif %}
{% endmacro %}


{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
