{#
    Adds km to rows with an origin and a destination: as given, else the great circle.
    Working it out from the chord is cheaper than looking it up among millions of pairs.
#}
{% macro with_distance(pairs) %}
    select
        {{ pairs }}.*,
        coalesce(given.km, 2 * 6378.137 * asin(sqrt(
            (starts.x - ends.x) * (starts.x - ends.x)
            + (starts.y - ends.y) * (starts.y - ends.y)
            + (starts.z - ends.z) * (starts.z - ends.z)
        ) / (2 + 1e-15))) as km  -- Rounding must not take the sine past 1.
    from {{ pairs }}
    left join {{ ref('int_given_distances') }} as given using (origin, destination)
    left join {{ ref('int_area_points') }} as starts on {{ pairs }}.origin = starts.area
    left join {{ ref('int_area_points') }} as ends on {{ pairs }}.destination = ends.area
{% endmacro %}
