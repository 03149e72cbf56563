{#
    `dbt run` skips seeds, and it has to be the whole refresh, so its first hook loads them. dbt's own step
    loads them in the same way, or their types would depend on the command.
#}
{% macro load_seed(seed) %}
    {% set root = invocation_args_dict.project_dir if seed.package_name == project_name else seed.root_path %}
    create schema if not exists "{{ seed.schema }}";
    create or replace table {{ seed.relation_name }} as
    from read_csv(
        '{{ (root ~ "/" ~ seed.original_file_path) | replace("'", "''") }}',
        header = true, delim = '{{ seed.config.delimiter }}', quote = '"', escape = '"', nullstr = ['', 'null'],
        hive_partitioning = false, sample_size = -1,
        auto_type_candidates = ['boolean', 'integer', 'bigint', 'double', 'date', 'timestamp', 'varchar']
        {%- if seed.config.column_types %}, types = {{ seed.config.column_types }}{% endif %}
    )
{% endmacro %}


{% materialization seed, adapter='duckdb' %}
    {% set relation = start_in_place('table') %}
    {% call statement('main') -%}
        {{ load_seed(model) }}
    {%- endcall %}
    {# dbt expects some rows to show. #}
    {% do store_result('agate_table', response='OK', agate_table=run_query('from ' ~ relation ~ ' limit 10')) %}
    {{ return(finish_in_place(relation)) }}
{% endmaterialization %}
