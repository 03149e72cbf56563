sources:
  - name: raw
    tables:
      - {name: reference_projections, description: "Others' projections, as controls and for comparison."}
      - {name: reference_births, description: "Others' projections of yearly births, as controls."}
      - {name: scenarios, description: The projections to run.}
      - {name: scenario_assumptions, description: "How a scenario changes fertility, mortality or migration."}
      - {name: covariates, description: Past and future values that assumptions are tied to.}
      - {name: headship_rates, description: The share of people who head a household.}
