{% set counts = 'population for two years; or for one by sex and age, with a life table and births by age' %}
{% set vision = 'population by sex and age for two censuses, or for one with a projection by IPSS' %}
{% set flows = 'population, a life table, births by age, and one year of flows with moves by age' %}
{% set transitions = flows ~ '; or two counts by age, and five-year transitions' %}

{{ coverage('projection_scenarios', counts, year='base_year') }}
union all
{{ coverage('projection_assumptions', 'scenario_assumptions or developments', year='null') }}
{% for mart, needs, year in [
    ('population_projections', counts, 'year'),
    ('projection_summary', counts, 'year'),
    ('yearly_population_totals', counts, 'year'),
    ('projection_components', counts, 'end_year'),
    ('projection_parameters', counts, 'base_year'),
    ('scenario_rates', counts, 'end_year'),
    ('projected_vital_rates', 'population by sex and age, a life table and births by age', 'end_year'),
    ('projected_flows', transitions, 'end_year'),
    ('out_migration_tables', flows, 'base_year'),
    ('destination_shares', transitions, 'base_year'),
    ('goal_combinations', 'population_goals', 'year'),
    ('projected_households', 'households, or headship_rates and a projection by sex and age', 'year'),
    ('projected_households_by_age', 'headship_rates, and a projection by sex and age', 'year'),
    ('block_populations', 'a block for some areas, and a projection of them', 'year'),
    ('block_pyramids', 'a block for some areas, and a projection of them by sex and age', 'year'),
    ('projection_comparisons', 'reference_projections for areas and years that a scenario has', 'year'),
    ('projection_accuracy', 'population for three censuses, or reference_projections and a later census', 'base_year'),
    ('projection_accuracy_by_evidence', 'three censuses, and a register or estimates between the last two', 'base_year'),
    ('yearly_projection_accuracy', 'population by sex and single age for three years in a row', 'base_year'),
    ('projections_by_nationality', 'a scenario of projection_rates for citizens and foreigners', 'year'),
    ('projected_demand', 'age_bands, and a projection by sex and age', 'year'),
    ('population_vision', vision, 'year'),
    ('population_vision_paths', vision, 'year'),
] %}
    union all
    {{ coverage(mart, needs, year) }}
{% endfor %}
