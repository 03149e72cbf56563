{% macro indicator_settings() %}
    {{ return({
        'gmr_upper_age': {'default': 89, 'from': 1, 'to': 130, 'whole': true},
        'connectivity_thresholds': {'default': [0.03, 0.1, 0.2], 'from': 0.000000001, 'to': 100},
        'distance_band_km': {'default': 50, 'from': 0.1, 'to': 10000},
        'distance_decay_max_areas': {'default': 4000, 'from': 0, 'to': 100000, 'whole': true},
        'zoning_draws': {'default': 200, 'from': 0, 'to': 10000, 'whole': true},
    }) }}
{% endmacro %}
