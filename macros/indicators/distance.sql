{#
    Adds km to rows with an origin_id and a destination_id: as given, else the great circle.
    Working it out from the chord is cheaper than looking it up among millions of pairs.
#}
{% macro with_distance(pairs) %}
    select
        pairs.*,
        coalesce(given.km, 2 * 6378.137 * asin(sqrt(
            (starts.x - ends.x) * (starts.x - ends.x)
            + (starts.y - ends.y) * (starts.y - ends.y)
            + (starts.z - ends.z) * (starts.z - ends.z)
        ) / (2 + 1e-15))) as km  -- Rounding must not take the sine past 1.
    from {{ pairs }} as pairs
    left join {{ ref('int_given_distances') }} as given using (origin_id, destination_id)
    left join {{ ref('int_area_points') }} as starts on pairs.origin_id = starts.area_id
    left join {{ ref('int_area_points') }} as ends on pairs.destination_id = ends.area_id
{% endmacro %}


{% macro distance_band() -%}
    floor(km / {{ setting('distance_band_km') }})::integer
{%- endmacro %}
