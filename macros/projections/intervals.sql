{#
    An area's log error has two parts. One is the error of the whole that was projected, which all its areas share.
    The other is local. Both fall as a power of size, and rise with the `pace` of growth. These give the 80th percentile
    of each on the panels, from a row of `interval_curves` and the columns `base_population`, `whole_population`,
    `local_years` and `shared_years`. The last two are the horizon, less the years that later counts have settled.
    A whole of under a million errs as one of a million does, or as one area of its size if that is more.
#}
{% macro shared_curve() -%}
    (
        greatest(
            {{ width_at_size('shared_width', 'greatest(whole_population, 1e6)', '1e7') }},
            {{ width_at_size('width', 'whole_population', '1e4') }}
        ) * {{ width_after('shared_years') }}
    )
{%- endmacro %}


{% macro local_curve() -%}
    (
        {{ width_at_size('width', 'base_population', '1e4') }} * {{ width_after('local_years') }}
        * sqrt(greatest(1 - base_population / greatest(whole_population, 1), 0))
    )
{%- endmacro %}


{% macro width_at_size(width, population, unit) -%}
    {{ width }} * pow(greatest({{ population }}, 1) / {{ unit }}, -size_exponent) * exp(pace_effect * pace)
{%- endmacro %}


{# Within the first five years, chance is a larger part of the error, and that grows more slowly. #}
{% macro width_after(years) -%}
    pow({{ years }} / 5, if({{ years }} < 5, 0.7, horizon_exponent))
{%- endmacro %}


{# The half-width of the 80% interval, in logs, from a row of `int_interval_scales` and the same columns. #}
{% macro half_width() -%}
    sqrt(pow(shared_scale * {{ shared_curve() }}, 2) + pow(local_scale * {{ local_curve() }}, 2))
{%- endmacro %}


{#
    Whether a past error counts at `base_year`: it is known, and from the last 30 years. Those of registers and estimates
    count only at whole steps, so that no scenario's interval depends on which others there are.
#}
{% macro is_known_error() -%}
    past_base_year between base_year - 30 and base_year - horizon_years
    and (past_is_census or not is_census and (base_year - past_base_year) % step_years = 0)
{%- endmacro %}


{# A workspace's own errors count once there are this many, from two base years or more. #}
{% macro fewest_errors() -%}
    10
{%- endmacro %}


{# The years ahead that backtests reach. #}
{% macro longest_backtest() -%}
    if(step_years = 1, 10, 30)
{%- endmacro %}


{# The per cent of people who would have to change group for two lists of counts to have the same shares. #}
{% macro dissimilarity(first, first_total, second, second_total) -%}
    100 / 2 * list_sum(list_transform(
        list_zip({{ first }}, {{ second }}), lambda pair: abs(pair[1] / {{ first_total }} - pair[2] / {{ second_total }})
    ))
{%- endmacro %}


{% macro log_error(projected, actual) -%}
    ln(greatest({{ projected }}, 1) / greatest({{ actual }}, 1))
{%- endmacro %}


{# Each area, with every sum that it is part of: itself, the larger areas and its block. #}
{% macro sums_of_areas() %}
    select area, ancestor_level as area_level, ancestor as summed_area from {{ ref('int_area_ancestors') }}
    union all
    select area, 'block' as area_level, block as summed_area from {{ ref('int_areas') }} where block is not null
{% endmacro %}
