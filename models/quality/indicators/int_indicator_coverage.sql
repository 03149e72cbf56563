{{ config(materialized='table') }}

{% set by_age = 'moves or flows by age, and population by age' %}
{% for mart, needs in {
    'migration_indicators': 'moves or flows for all areas of a level; population for the rates',
    'area_migration': 'moves or flows; population for the rates',
    'migration_flows': 'flows',
    'migration_by_partner': 'flows',
    'migration_connectivity': 'flows',
    'migration_distances': 'flows, and distances or coordinates in areas',
    'migration_distance_bands': 'flows, and distances or coordinates in areas',
    'migration_by_age': 'moves or flows by age for all areas of a level',
    'area_migration_by_age': 'moves or flows by age',
    'migration_age_indicators': by_age,
    'area_migration_peaks': by_age,
    'migration_age_models': 'moves or flows by single or five-year age, and population by age',
    'migration_age_model_rates': 'moves or flows by single or five-year age, and population by age',
    'migration_by_scale': 'flows between all areas of a level, and distances or coordinates in areas',
    'standardised_migration': by_age,
    'area_standardised_migration': by_age,
    'migration_expectancies': by_age ~ ', and a national life table',
    'migration_change_decomposition': by_age ~ ', and moves and population by age for another year',
    'residence_indicators': 'residence_duration',
    'event_transition_comparison': 'moves or flows as transitions, and as events for each year of the interval',
}.items() %}
    {{ coverage(mart, needs) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
