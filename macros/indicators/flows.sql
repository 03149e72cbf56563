{# Joins `origins` and `destinations`: the areas that each row's two codes stand for at its level_id. #}
{% macro join_ends(flows) %}
    {% for side in ['origin', 'destination'] %}
        inner join {{ ref('int_flow_ends') }} as {{ side }}s
            on {{ flows }}.{{ side }}_id = {{ side }}s.code_id and {{ flows }}.level_id = {{ side }}s.level_id
    {% endfor %}
{% endmacro %}


{# Adds origin and destination to rows that have their numbers. #}
{% macro with_codes(flows) %}
    select
        flows.*,
        origins.code as origin,
        destinations.code as destination
    from {{ flows }} as flows
    inner join {{ ref('int_flow_codes') }} as origins on flows.origin_id = origins.id
    inner join {{ ref('int_flow_codes') }} as destinations on flows.destination_id = destinations.id
{% endmacro %}


{# The flows between two listed areas, other than zero. A null is a suppressed count. #}
{% macro listed_flows() %}
    select
        matrix,
        origin_id,
        destination_id,
        migrants
    from {{ ref('int_numbered_pairs') }}
    where origin_id != destination_id and origin_id > 0 and destination_id > 0 and migrants is distinct from 0
{% endmacro %}
