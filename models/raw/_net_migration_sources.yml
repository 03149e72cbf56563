sources:
  - name: raw
    tables:
      - {name: survival_ratios, description: Published survival ratios of the cohorts between two censuses.}
      - {name: net_migration_rates, description: Published net migration rates of the cohorts between two censuses.}
