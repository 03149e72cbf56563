{# The columns of `data_issues` that a subject supplies. Start a union by name with it. #}
{% macro issue_columns() %}
    select
        cast(null as varchar) as severity,
        cast(null as varchar) as issue,
        cast(null as varchar) as area,
        cast(null as integer) as year,
        cast(null as double) as amount,
        cast(null as varchar) as message
    where false
{% endmacro %}


{# A subject's findings as one table, in words. `issues` names their queries: see models/quality/README.md. #}
{% macro findings(issues) %}
    {{ config(materialized='table') }}

    with findings as (
        {%- for issue in issues %}
        select '{{ issue }}' as query, to_json(finding) as details from {{ ref(issue) }} as finding
        {{ 'union all' if not loop.last }}
        {%- endfor %}
    ),

    placed as (
        select
            coalesce(details ->> 'issue', query) as issue,
            details,
            unnest(from_json(details, '{
                "severity": "varchar", "variant": "varchar", "cause": "varchar", "area": "varchar",
                "year": "integer", "last_year": "integer", "amount": "double"
            }'))
        from findings
    ),

    worded as (
        select *, say(concat_ws('.', issue, variant), details) as words from placed
    )

    select severity, issue, cause, area, year, last_year, amount, words.en as message, words.ja as message_ja
    from worded
{% endmacro %}


{# A mart's row of `data_coverage`. Rows that have none of its `figures` do not fill it. #}
{% macro coverage(mart, needs, year='year') %}
    {% set figures = {
        'populations': 'population',
        'population_totals': 'population',
        'life_tables': 'ex',
        'migration_indicators': 'migrants, cmi, mei',
        'area_migration': 'in_migrants, out_migrants, net_migrants',
        'migration_flows': 'migrants',
        'migration_connectivity': 'imc',
        'migration_distances': 'mean_distance_km',
        'migration_distance_bands': 'migrants',
        'migration_by_age': 'migrants',
        'area_migration_by_age': 'in_migrants, out_migrants, net_migrants',
        'migration_age_indicators': 'gmr, peak_intensity',
        'area_migration_peaks': 'peak_intensity',
        'standardised_migration': 'smi',
        'area_standardised_migration': 'standardised_out_rate, standardised_within_rate',
        'migration_expectancies': 'migration_expectancy',
        'migration_change_decomposition': 'expected_migrants',
        'residence_indicators': 'recent_share, earlier_elsewhere_share',
        'event_transition_comparison': 'events_per_transition, event_net_migrants',
        'net_migration': 'net_migrants_forward, rate_on_start_population, rate_on_closed_population',
        'net_migration_life_tables': 'qx, closed_qx',
        'net_migration_totals': 'net_migrants_forward',
        'total_net_migration_rates': 'tnmr, tnmr_to_20',
        'cohort_net_migration_rates': 'cumulative_rate, cumulative_rate_to_20, cumulative_rate_after_20',
        'population_estimates': 'population',
        'population_estimate_totals': 'population',
        'estimated_flows': 'migrants',
        'population_projections': 'population',
        'projection_summary': 'population',
    }.get(mart, '1') %}
    select
        '{{ mart }}' as mart,
        count(*) as row_count,
        count(coalesce({{ figures }})) > 0 as is_filled,
        cast(min({{ year }}) as integer) as first_year,
        cast(max({{ year }}) as integer) as last_year,
        '{{ needs | replace("'", "''") }}' as needs
    from {{ ref(mart) }}
{% endmacro %}
