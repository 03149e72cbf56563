exposures:
  - name: report
    label: The report
    type: dashboard
    description: The page, PDF and workbook that `idou report` writes.
    owner: {name: idou}
    depends_on:
      - ref('area_migration')
      - ref('area_migration_by_age')
      - ref('areas')
      - ref('data_coverage')
      - ref('data_issue_details')
      - ref('data_issues')
      - ref('data_provenance')
      - ref('data_sources')
      - ref('glossary')
      - ref('goal_combinations')
      - ref('migration_age_model_rates')
      - ref('migration_age_models')
      - ref('migration_by_age')
      - ref('migration_by_partner')
      - ref('migration_by_scale')
      - ref('migration_distance_bands')
      - ref('migration_distances')
      - ref('migration_flows')
      - ref('migration_indicators')
      - ref('net_migration')
      - ref('net_migration_life_tables')
      - ref('net_migration_totals')
      - ref('population_estimate_totals')
      - ref('population_projections')
      - ref('population_totals')
      - ref('population_vision')
      - ref('population_vision_paths')
      - ref('populations')
      - ref('projected_demand')
      - ref('projected_households')
      - ref('projected_vital_rates')
      - ref('projection_accuracy')
      - ref('projection_assumptions')
      - ref('projection_comparisons')
      - ref('projection_scenarios')
      - ref('projection_summary')
      - ref('recorded_change')
      - ref('total_net_migration_rates')
      - ref('vital_rates')
      - ref('yearly_population_totals')
  - name: sql_macros
    label: SQL macros
    type: application
    description: The macros stored in the published file, such as `area_profile` and `grouped_indicators`.
    owner: {name: idou}
    depends_on:
      - ref('area_migration')
      - ref('areas')
      - ref('data_issue_details')
      - ref('glossary')
      - ref('migration_by_partner')
      - ref('migration_flows')
      - ref('migration_indicators')
      - ref('population_totals')
      - ref('projection_scenarios')
      - ref('projection_summary')
      - ref('total_net_migration_rates')
