-- The seed of methods, with its lists as flags and arrays.
{% set needs = ['ages', 'earlier_ages', 'earlier_total', 'schedules', 'moves', 'flows', 'events', 'rates'] %}

select
    * exclude (needs, stand_ins) replace (
        string_split(view_weights, ' ')::double[] as view_weights,
        string_split(drift_persistences, ' ')::double[] as drift_persistences
    ),
    {% for need in needs %}
        list_contains(string_split(needs, ' '), '{{ need }}') as needs_{{ need }},
    {% endfor %}
    coalesce(contains(stand_ins, 'reference'), false) as reference_stands_in,
    coalesce(contains(stand_ins, 'censuses'), false) as censuses_stand_in,
    place = min(place) over () as is_preferred
from {{ ref('projection_methods') }}
