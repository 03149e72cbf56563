{# The key of `int_method_bases`. #}
{% macro base_keys() -%}
    method, level, base_year, step_years, rates
{%- endmacro %}


{# The rate plans of one source, each with its method's constants. #}
{% macro plans_with(rates_source, step_years=5) -%}
    select plans.*, methods.* exclude (method, step_years, rates_source, mover)
    from {{ ref('int_rate_plans') }} as plans
    inner join {{ ref('int_methods') }} as methods using (method, step_years)
    where plans.rates_source = '{{ rates_source }}' and step_years = {{ step_years }}
{%- endmacro %}


{% macro preferred_method() -%}
    (select any_value(preferred.method) from {{ ref('int_methods') }} as preferred where preferred.is_preferred)
{%- endmacro %}


{# The first method with this source of rates and this mover. Its bases say where such rates can be had. #}
{% macro method_with(rates_source, mover) -%}
    (
        select arg_min(plain.method, plain.place) from {{ ref('int_methods') }} as plain
        where plain.rates_source = '{{ rates_source }}' and plain.mover = '{{ mover }}'
    )
{%- endmacro %}


{# On a row with a method's `balances`, and a base's `areas` and `covers_nation`. #}
{% macro balances_by_default() -%}
    (areas > 1 and (balances = 'to_pooled_rates' or balances = 'in_whole_country' and covers_nation))
{%- endmacro %}


{# A period of fewer years is mostly chance. It serves a scenario that has no other, and nothing else. #}
{% macro shortest_past() -%}
    4
{%- endmacro %}


{% macro both_sexes() -%}
    (values ('male'), ('female')) as sexes (sex)
{%- endmacro %}


{# The last age of a group, which is as wide as a step is long. Null from the open age on. #}
{% macro group_end(open_age='open_age', width='step_years') -%}
    if(age_from < {{ open_age }}, age_from + {{ width }} - 1, null)::integer
{%- endmacro %}


{# Itoh's (27)-(29): the probability of an event in n years, when those who meet it stay `a` years first. #}
{% macro event_probability(rate, a, n=5) -%}
    least(1, {{ n }} * ({{ rate }}) / (1 + ({{ n }} - {{ a }}) * ({{ rate }})))
{%- endmacro %}


{# Some areas make up a larger one if they hold all its smallest areas or, as codes fall out of use, all its people. #}
{% macro adds_up_to(leaves, whole_leaves, population, whole_population) -%}
    ({{ leaves }} = {{ whole_leaves }} or abs({{ population }} - {{ whole_population }}) < 0.5)
{%- endmacro %}


{# The distinct values of a column, as choices in a message. #}
{% macro listed(column) -%}
    coalesce(list_sort(list_distinct(list({{ column }}))), [])
{%- endmacro %}


{# The last age of the group at age_from, in a run that keeps ages only if it `has_detail`. #}
{% macro detail_end() -%}
    {{ group_end('if(has_detail, open_age, 0)') }}
{%- endmacro %}


{# The first ages of the groups that a list runs over. #}
{% macro ages_of(by_age) -%}
    (step_years * (generate_subscripts({{ by_age }}, 1) - 1))::integer
{%- endmacro %}


{# A scenario that someone may quote. The other default ones are there for comparison, and have nothing to mend. #}
{% macro may_be_quoted() -%}
    (is_headline or method = {{ preferred_method() }} or not is_default)
{%- endmacro %}


{# Each level, with itself and every level that one of its areas lies within. #}
{% macro levels_above() %}
    select distinct areas.level, ancestors.ancestor_level
    from {{ ref('int_area_ancestors') }} as ancestors
    inner join {{ ref('int_areas') }} as areas on ancestors.area = areas.area
{% endmacro %}
