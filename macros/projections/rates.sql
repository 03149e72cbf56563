{#
    The fixed rules of `recommended` and `damped`, which share their models. A pair is for each in turn.
    docs/recommended.md says what each does, and the seed `recommended_constants` has the fitted ones.
#}
{% macro recommended() %}
    {{ return({
        'periods': 3,
        'view_weights': by_design([2, 1, 1], [1, 1, 1]),
        'prior_persons': by_design(150, 50),
        'trend_periods': 2,
        'steepest_trend': 0.2,
        'mortality_persistence': 0.9,
        'fertility_persistence': 0.7,
        'trend_kept': 0.75,
        'pattern_kept': 0.9,
        'boom': 0.05,
        'largest_drift': 0.2,
        'prior_spread': 10,
        'prior_events': 400,
        'damped_persistences': [1.0, 0.8, 0.6, 0.4],
    }) }}
{% endmacro %}


{% macro by_design(in_recommended, in_damped) -%}
    if(method = 'damped', {{ in_damped }}, {{ in_recommended }})
{%- endmacro %}


{# The share of a change that is believed, where it was measured on this many births or deaths. #}
{% macro beyond_chance(events) -%}
    ({{ events }} / ({{ events }} + {{ recommended().prior_events }}))
{%- endmacro %}


{% macro within(value, bound) -%}
    least({{ bound }}, greatest(-{{ bound }}, {{ value }}))
{%- endmacro %}


{# The change a step in the log of a rate, within bounds. Where either end is zero, there is none. #}
{% macro trend(now, earlier, steps) -%}
    {% set change -%}
        ln(if({{ now }} > 0 and {{ earlier }} > 0, {{ now }} / {{ earlier }}, 1)) / {{ steps }}
    {%- endset %}
    {{- within(change, recommended().steepest_trend) }}
{%- endmacro %}


{# The steps of a trend that lie behind `step`, where each keeps a share of the last one's pace. #}
{% macro steps_gone(first, persistence) -%}
    if(step = 0, 0, {{ first }} + ({{ persistence }} - pow({{ persistence }}, step)) / (1 - {{ persistence }}))
{%- endmacro %}


{% macro hazard(survival) -%}
    (-ln(greatest({{ survival }}, 1e-12)))
{%- endmacro %}


{#
    (1), (2): the cohort that reaches each group in the next step, in a window `by_age`. The last two groups enter
    the open one together, and the youngest stands in for the births.
#}
{% macro next_cohort(population) -%}
    (coalesce(lag({{ population }}) over by_age, {{ population }}) + if(age_from = open_age, {{ population }}, 0))
{%- endmacro %}


{# The mean of the two groups that a cohort passes through, in a window `by_age`. Births are there for half a step. #}
{% macro across_two_groups(by_own_age) -%}
    (({{ by_own_age }} + lag({{ by_own_age }}, 1, 0) over by_age) / 2)
{%- endmacro %}


{# The constants of yearly `recommended`. docs/yearly-projections.md says what each does. #}
{% macro yearly_recommended() %}
    {{ return({
        'years': 5,
        'yearly_weight': 0.8,
        'largest_gain': 0.02,
        'prior_for_pool': 20,
        'prior_for_parent': 500,
        'prior_for_area': 100,
        'prior_for_age': 100,
        'prior_for_births': 50,
    }) }}
{% endmacro %}
