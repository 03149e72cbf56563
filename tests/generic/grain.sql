{# No two rows share all of `columns`. Null counts as a value, as an open age group's `age_to` does. #}
{% test grain(model, columns) %}
    select {{ columns | join(', ') }}
    from {{ model }}
    group by all
    having count(*) > 1
{% endtest %}
