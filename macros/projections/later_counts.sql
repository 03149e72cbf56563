{# The `known_until` of a run that starts from today: it uses the counts of every year. #}
{% macro every_year() -%}
    9999
{%- endmacro %}


{# What a count of nobody stands for in a ratio, so that growth from it, or to it, is a number. #}
{% macro almost_nobody() -%}
    1e-9
{%- endmacro %}


{#
    On a row for each year of a period, with its `known_share`: the year's part of what the period's known years leave
    unexplained. The years that no count covers take it, and all alike if there are none.
#}
{% macro part_of_rest(period) -%}
    ((1 - known_share + 1e-9) / sum(1 - known_share + 1e-9) over {{ period }})
{%- endmacro %}


{# Whether the parts' count and their whole's are of the same people. Estimates are rounded, so not to the person. #}
{% macro are_same_people(parts, whole) -%}
    (abs({{ parts }} - {{ whole }}) <= 0.5 + 0.001 * {{ whole }})
{%- endmacro %}


{# An empty base is published, as it is a count. The zeros after it are no projection: see `int_empty_bases`. #}
{% macro is_projected(run, area, year) -%}
    not exists (
        select 1 from {{ ref('int_empty_bases') }} as empty
        where empty.run = {{ run }} and empty.area = {{ area }} and empty.base_year < {{ year }}
    )
{%- endmacro %}


{# The value in `year` on a straight line from a start to `later`, a list of a year and a value. It is level before. #}
{% macro on_line(start_year, start, later) -%}
    ({{ start }} + coalesce(({{ later }}[2] - {{ start }}) * {{ ratio(
        'greatest(year - ' ~ start_year ~ ', 0)', later ~ '[1] - ' ~ start_year
    ) }}, 0))
{%- endmacro %}
