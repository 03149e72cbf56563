{#
    dbt's own table and view build under another name, then rename and drop, to shield readers. The build file
    has no readers, and those steps cost more than most models do, so these two build in place.
#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set relation = start_in_place('table') %}
    {% call statement('main', language=model.language) -%}
        {{ create_table_as(false, relation, compiled_code, model.language) }}
    {%- endcall %}
    {{ return(finish_in_place(relation)) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {% set relation = start_in_place('view') %}
    {% call statement('main') -%}
        {{ create_view_as(relation, compiled_code) }}
    {%- endcall %}
    {{ return(finish_in_place(relation)) }}
{% endmaterialization %}


{% macro start_in_place(type) %}
    {% set existing = load_cached_relation(this) %}
    {% if existing %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {% do run_hooks(pre_hooks, inside_transaction=false) %}
    {% do run_hooks(pre_hooks, inside_transaction=true) %}
    {{ return(this.incorporate(type=type)) }}
{% endmacro %}


{% macro finish_in_place(relation) %}
    {% do run_hooks(post_hooks, inside_transaction=true) %}
    {% do adapter.commit() %}
    {% do run_hooks(post_hooks, inside_transaction=false) %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
