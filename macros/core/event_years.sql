{#
    The share of the events labelled `year` that falls between the reference dates of `start_year` and `end_year`.
    A calendar year begins part of a year before its reference date; with event_year: to_reference_date, a whole year.
#}
{% macro share_of_events(year, start_year, end_year) -%}
    {%- set months_before = setting('census_month') - 1 if setting('event_year') == 'calendar' else 12 -%}
    (greatest(
        least(12 * (({{ end_year }}) - ({{ year }})) + {{ months_before }}, 12)
        - greatest(12 * (({{ start_year }}) - ({{ year }})) + {{ months_before }}, 0),
        0
    ) / 12)
{%- endmacro %}


{# The year of events that a row belongs to. One that runs to the reference date takes in the months after the last. #}
{% macro year_of_events() -%}
    year{% if setting('event_year') != 'calendar' %} + coalesce(month >= {{ setting('census_month') }}, false)::integer{% endif %}
{%- endmacro %}


{# The part of its calendar year that has gone by at a census. #}
{% macro census_day() -%}
    (({{ setting('census_month') }} - 1) / 12)
{%- endmacro %}
