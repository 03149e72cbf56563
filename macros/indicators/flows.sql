{# Joins `origins` and `destinations`: the areas that each row's two codes stand for at its level_id. #}
{% macro join_ends(flows) %}
    {% for side in ['origin', 'destination'] %}
        inner join {{ ref('int_flow_ends') }} as {{ side }}s
            on {{ flows }}.{{ side }}_id = {{ side }}s.code_id and {{ flows }}.level_id = {{ side }}s.level_id
    {% endfor %}
{% endmacro %}


{# After `join_ends`: the number of the `other:13` at an end that has no area at this level, or 0. #}
{% macro unlisted_end() -%}
    case
        when origins.area_id = 0 then origins.unlisted_id
        when destinations.area_id = 0 then destinations.unlisted_id
        else 0
    end
{%- endmacro %}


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


{#
    Each flow twice, as its listed ends see it: `area_id`, `partner_id` and `is_arrival`. The partner's number is that
    of its code, 0 for the unlisted areas, or -1 for an unknown place.
#}
{% macro from_both_ends(flows) %}
    {% for own, other in [('destination', 'origin'), ('origin', 'destination')] %}
        select
            *,
            {{ own }}_id as area_id,
            if(has_unknown_end, -1, greatest({{ other }}_id, unlisted_id)) as partner_id,
            {{ loop.first }} as is_arrival
        from {{ flows }}
        where {{ own }}_id not in (0, {{ other }}_id)
        {{ 'union all' if not loop.last }}
    {% endfor %}
{% endmacro %}


{#
    `arrivals` and `departures` side by side: null with no row, and NaN where hidden. Strict sums keep more for each
    group, and ran out of memory on ten million flows.
#}
{% macro both_directions(moves, keys) %}
    select
        {{ keys }},
        sum(if(is_arrival, coalesce(migrants, 'nan'), null)) as arrivals,
        sum(if(is_arrival, null, coalesce(migrants, 'nan'))) as departures
    from {{ moves }}
    group by all
{% endmacro %}


{# One of those two, as it is published. With no row it is 0, if the table has all moves in that direction. #}
{% macro moves_if_known(moves, is_known) -%}
    nullif(coalesce({{ moves }}, if({{ is_known }}, 0, null)), 'nan')
{%- endmacro %}
