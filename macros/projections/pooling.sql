{#
    Pooled rates, in five-year steps and in yearly ones. The constants that differ between methods stand in the seed
    `projection_methods`, and the fitted ones in `recommended_constants`. docs/recommended.md says what each does.
#}
{% macro recommended() %}
    {{ return({
        'periods': 3,
        'years_back': 10,
        'steepest_trend': 0.2,
        'mortality_persistence': 0.9,
        'fertility_persistence': 0.7,
        'boom': 0.05,
        'largest_drift': 0.2,
        'prior_spread': 10,
    }) }}
{% endmacro %}


{% macro yearly_recommended() %}
    {{ return({
        'years': 5,
        'yearly_weight': 0.8,
        'largest_gain': 0.02,
        'prior_for_pool': 20,
        'prior_for_births': 50,
    }) }}
{% endmacro %}


{# Pooling: how all the areas' cohorts changed together. `cohorts` has those `at_risk`, and those `found` later. #}
{% macro pooled_change(cohorts, keys) %}
    select
        {{ keys }},
        sex,
        age_from,
        coalesce({{ ratio('sum(found)', 'sum(at_risk)') }}, 1) as pooled_ratio,
        abs(sum(at_risk) - sum(found)) as change
    from {{ cohorts }}
    group by all
{% endmacro %}


{#
    Shrinking: adds each cohort's `deviation` from the pooled change, and the `drift` within it.
    A deviation has three layers: the parent's, the area's overall gain, and the area's own age pattern. Each is
    measured on what the last one left, as if `prior_for_...` more people had shown none of it.

    `cells` has, for each area, sex and age: the `parent`, the people `expected` at the pooled change and the `gain`
    beyond them, the age's `mobility`, the `people` that the rates will meet, `is_cohort` and the three priors.
#}
{% macro shrunk_deviations(cells, keys, pattern_by) %}
    with parents as (
        select
            {{ keys }}, parent, sex, age_from,
            coalesce({{ ratio('sum(gain)', 'sum(expected) + any_value(prior_for_parent)') }}, 0) as above
        from {{ cells }}
        group by all
    ),

    under_parents as not materialized (
        select * from {{ cells }}
        inner join parents using ({{ keys }}, parent, sex, age_from)
    ),

    overall_gains as (
        select
            {{ keys }}, area,
            coalesce({{ ratio(
                'sum(gain - above * expected)', 'sum(mobility * expected) + any_value(prior_for_area)'
            ) }}, 0) as beyond_parent
        from under_parents
        where is_cohort
        group by all
    ),

    foreseen as not materialized (
        select *, above + beyond_parent * mobility as foreseen_rate from under_parents
        inner join overall_gains using ({{ keys }}, area)
    ),

    age_patterns as (
        select
            {{ keys }}, area, {{ pattern_by }},
            sum(gain - foreseen_rate * expected) / (sum(expected) + any_value(prior_for_age)) as own_pattern
        from foreseen
        group by all
    ),

    deviations as (
        select *, foreseen_rate + own_pattern as deviation from foreseen
        inner join age_patterns using ({{ keys }}, area, {{ pattern_by }})
    ),

    drifts as (
        select
            {{ keys }}, area,
            coalesce({{ ratio('sum(deviation * people)', 'sum(mobility * people)') }}, 0) as drift_per_move
        from deviations
        where is_cohort
        group by all
    )

    select *, mobility * drift_per_move as drift from deviations
    inner join drifts using ({{ keys }}, area)
{% endmacro %}


{# Damping: what is left of a deviation, whose age pattern and drift fade apart. #}
{% macro lasting_deviation() -%}
    (pattern_kept * (deviation - drift) + drift_left * drift)
{%- endmacro %}


{# The share of a change that is believed, where it was measured on this many births or deaths. #}
{% macro beyond_chance(events) -%}
    coalesce({{ ratio(events, events ~ ' + prior_events') }}, 1)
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
