exposures:
  - name: report
    label: The report
    type: dashboard
    description: The HTML file that `idou report` writes.
    owner: {name: idou}
    depends_on:
      - ref('area_migration')
      - ref('area_migration_by_age')
      - ref('areas')
      - ref('data_issue_details')
      - ref('data_issues')
      - ref('data_provenance')
      - ref('data_sources')
      - ref('glossary')
      - ref('migration_by_age')
      - ref('migration_distance_bands')
      - ref('migration_distances')
      - ref('migration_flows')
      - ref('migration_indicators')
      - ref('net_migration_life_tables')
      - ref('net_migration_totals')
      - ref('population_estimate_totals')
      - ref('population_projections')
      - ref('population_totals')
      - ref('populations')
      - ref('projection_accuracy')
      - ref('projection_comparisons')
      - ref('projection_scenarios')
      - ref('projection_summary')
      - ref('total_net_migration_rates')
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
