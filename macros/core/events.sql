{# Below this many births or deaths in a year, an area's own figures are mostly chance. #}
{% macro fewest_events() -%}
    20
{%- endmacro %}


{# Yearly events of everyone, or of citizens where only they are recorded. #}
{% macro everyone_else_citizens(model, measure, keys='area, year, sex, by_age') %}
    select * from {{ ref(model) }}
    semi join (
        select {{ keys }}, max(nationality) as nationality
        from (
            select {{ keys }}, nationality from {{ ref(model) }}
            where nationality != 'foreign'
            group by all
            having count({{ measure }}) = count(*)
        )
        group by all
    ) using ({{ keys }}, nationality)
{% endmacro %}


{# All births or deaths of an area's year. #}
{% macro yearly_events(model, measure) %}
    select area, year, {{ measure }} as events
    from ({{ everyone_else_citizens(model, measure) }})
    where sex = 'total' and not by_age
{% endmacro %}
