{% set counts = 'population by age at two censuses, register counts or estimates' %}
{% set needs = counts ~ ', for two areas or with life_tables or survival_ratios; '
    ~ 'or net_migration_rates' %}

{% for mart in ['net_migration', 'net_migration_life_tables', 'total_net_migration_rates'] %}
    {{ coverage(mart, needs, year='end_year') }}
    union all
{% endfor %}
{{ coverage('net_migration_totals', counts, year='end_year') }}
union all
{{ coverage('cohort_net_migration_rates', needs, year='born_to') }}
