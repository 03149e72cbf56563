{# The methods, in the order in which they are listed, and what each needs. #}
{% macro projection_methods() %}
    select
        method,
        place,
        list_contains(needs, 'ages') as needs_ages,
        list_contains(needs, 'earlier_ages') as needs_earlier_ages,
        list_contains(needs, 'earlier_total') as needs_earlier_total,
        list_contains(needs, 'schedules') as needs_schedules,
        list_contains(needs, 'moves') as needs_moves,
        list_contains(needs, 'flows') as needs_flows,
        list_contains(needs, 'events') as needs_events,
        -- The row of `interval_curves` that its errors follow. No curve fits rates that are given or lack migration.
        case
            when method in ('recommended', 'trend', 'exponential', 'share') then method
            when needs_ages then 'ccr'
            else 'exponential'
        end as curve,
        method not in ('closed', 'given') as can_borrow_width
    from (
        values
        ('recommended', 1, ['ages', 'earlier_ages']),
        ('nmr', 2, ['ages', 'earlier_ages', 'schedules']),
        ('mtx', 3, ['ages', 'schedules', 'moves', 'flows']),
        ('multiregional', 4, ['ages', 'schedules', 'moves', 'flows']),
        ('pool', 5, ['ages', 'schedules', 'moves']),
        ('ccr', 6, ['ages', 'earlier_ages']),
        ('closed', 7, ['ages', 'schedules']),
        ('trend', 8, ['earlier_total']),
        ('exponential', 9, ['earlier_total']),
        ('share', 10, ['earlier_total']),
        ('no_cohort', 11, ['earlier_total', 'events']),
        ('given', 12, ['ages']),
        ('damped', 13, ['ages', 'earlier_ages'])
    ) as methods (method, place, needs)
{% endmacro %}


{# The key of `int_method_bases`. #}
{% macro base_keys() -%}
    method, level, base_year, step_years, rates
{%- endmacro %}


{# A reference supplies what a baseline lacks of these, so a scenario that follows one needs only a count by age. #}
{% macro can_do_without() -%}
    (follows is not null and step_years = 5 and method in ('recommended', 'closed') and missing != 'ages')
{%- endmacro %}


{# `damped` is an earlier design of `recommended`, and shares its models. #}
{% macro pools_periods(method='method') -%}
    {{ method }} in ('recommended', 'damped')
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


{# Net migration adds up to zero only in a whole country. `recommended` balances to its areas' pooled rates. #}
{% macro balances_by_default() -%}
    (areas > 1 and step_years = 5 and ({{ pools_periods() }} or covers_nation and (method = 'nmr' or needs_moves)))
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
{% macro is_quoted() -%}
    (is_headline or method = 'recommended' or not is_default)
{%- endmacro %}
