{# Hands a step to idou/warehouse/plugin.py. store_relation is the one call that reaches a plugin from Jinja. #}
{% macro workspace_step(details) %}
    {% do adapter.store_relation('workspace', none, [], '', '', details) %}
{% endmacro %}


{% macro load_inputs() %}
    {% if execute and flags.WHICH in ('run', 'build') %}
        {% do check_settings() %}
        {% do workspace_step({'step': 'load'}) %}
        {{ load_unselected_seeds() }}
    {% endif %}
{% endmacro %}


{# `dbt run` skips seeds, and it has to be the whole refresh. #}
{% macro load_unselected_seeds() %}
    {% for seed in graph.nodes.values() | selectattr('resource_type', 'eq', 'seed') %}
        {% if flags.WHICH == 'run' or seed.unique_id not in selected_resources %}
            {% set path = seed.root_path ~ '/' ~ seed.original_file_path %}
            create schema if not exists {{ seed.schema }};
            create or replace table {{ seed.relation_name }} as
            select * from read_csv('{{ path | replace("'", "''") }}', header = true, all_varchar = true);
        {% endif %}
    {% endfor %}
{% endmacro %}


{# Every model in schema main is published, if all that was selected has run and nothing failed. #}
{% macro publish(results) %}
    {% if execute and flags.WHICH in ('run', 'build') %}
        {% set passed = results | selectattr('status', 'in', ['success', 'pass', 'warn', 'no-op'])
            | map(attribute='node.unique_id') | list %}
        {% set unfinished = graph.nodes.values()
            | selectattr('unique_id', 'in', selected_resources)
            | rejectattr('unique_id', 'in', passed)
            | rejectattr('config.materialized', 'eq', 'ephemeral') | list %}
        {% set marts = [] %}
        {% for node in graph.nodes.values() | sort(attribute='name')
            if node.resource_type == 'model' and node.schema == 'main'
            and node.config.materialized != 'ephemeral' %}
            {% set columns = {} %}
            {% for column in node.columns.values() %}
                {% do columns.update({column.name: column.description}) %}
            {% endfor %}
            {% do marts.append({'name': node.alias, 'description': node.description, 'columns': columns}) %}
        {% endfor %}
        {% do workspace_step({
            'step': 'publish',
            'succeeded': passed | length == results | length and not unfinished,
            'marts': marts,
            'macros': analyst_macros(),
        }) %}
    {% endif %}
{% endmacro %}


{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
