sources:
  - name: raw
    description: >
      The files in `data/`, typed and checked at the start of every run: one row for each key, with its
      `source_file` and `source_line`. `idou/inputs/spec/tables.yml` declares the columns.
    tables:
      - {name: areas, description: "The hierarchy in force: the user's rows, Japan's, or the codes in the data."}
      - {name: area_changes, description: Boundary changes. The loader has applied them to all other tables.}
      - {name: distances, description: Distances between areas.}
      - {name: population, description: "Census, estimated and registered populations."}
      - {name: births, description: Births.}
      - {name: deaths, description: Deaths.}
      - {name: life_tables, description: Published life tables.}
      - {name: moves, description: "Each area's in-, out- and net migrants."}
      - {name: flows, description: Moves from origin to destination.}
      - {name: international, description: Entries to and exits from the country.}
      - {name: residence_duration, description: Census population by duration of residence and earlier residence.}
      - {name: standard_populations, description: The user's own standard populations.}
      - {name: nationality_changes, description: People who acquired or lost citizenship.}
      - {name: foreign_residents, description: Registered foreign residents at the end of each year.}
      - {name: survival_ratios, description: Published survival ratios of the cohorts between two censuses.}
      - {name: net_migration_rates, description: Published net migration rates of the cohorts between two censuses.}
      - {name: reference_projections, description: "Others' projections, as controls and for comparison."}
      - {name: reference_births, description: "Others' projections of yearly births, as controls."}
      - {name: scenarios, description: The projections to run.}
      - {name: scenario_assumptions, description: "How a scenario changes fertility, mortality or migration."}
      - {name: covariates, description: Past and future values that assumptions are tied to.}
      - {name: projection_rates, description: "Others' assumed rates, for the method given."}
      - {name: age_bands, description: "Named ages, with their rates of use."}
      - {name: headship_rates, description: The share of people who head a household.}
      - {name: files, description: The files that were read.}
      - {name: notes, description: "What the loader adjusted or doubts, in both languages, with each warning's cause."}
