# Columns that mean the same in several tables. They are anchors, as dbt renders each doc() call on every parse.
anchors:
  - &area {name: area, data_type: varchar, description: "The area's code, as in `areas`."}
  - &area_of_event
    name: area
    data_type: varchar
    description: The area's code, as in `areas`; or `unknown` or `abroad`.
  - &year_of_events
    name: year
    data_type: integer
    description: >-
      The calendar year of the events, unless the setting `event_year` makes it the twelve months to the reference date.
      Whole fiscal years stand under the year they start in.
  - &year_of_moves
    name: year
    data_type: integer
    description: The year of the moves. For a transition, the year in which its interval ends.
  - &start_year {name: start_year, data_type: integer, description: "The year of the first census."}
  - &end_year {name: end_year, data_type: integer, description: "The year of the second census."}
  - &month
    name: month
    data_type: integer
    description: The calendar month, 1 to 12. Null in a row for the whole year.
  - &basis
    name: basis
    data_type: varchar
    description: >-
      `event` for moves as they were made, or `transition` for people who lived elsewhere `interval_years` ago.
  - &interval_years
    name: interval_years
    data_type: integer
    description: The years that a transition spans. Always 1 for events.
  - &nationality {name: nationality, data_type: varchar, description: "`citizen`, `foreign` or `total`."}
  - &sex {name: sex, data_type: varchar, description: "`male`, `female` or `total`."}
  - &age
    name: age
    data_type: varchar
    description: The age or age group in completed years, spelt as `37`, `20-24` or `85+`; or `unknown` or `total`.
  - &known_age
    name: age
    data_type: varchar
    description: The age or age group in completed years, spelt as `37`, `20-24` or `85+`; or `total`.
  - &age_from
    name: age_from
    data_type: integer
    description: The first age of `age`. Null where that names no ages, as `total` does.
  - &age_to
    name: age_to
    data_type: integer
    description: The last age of `age`. Null where that is an open group or names no ages.
  - &end_age
    name: end_age
    data_type: varchar
    description: The cohort's ages at the second census, such as `5-9` or `85+`.
  - &end_age_from {name: end_age_from, data_type: integer, description: "The first age of `end_age`."}
  - &end_age_to
    name: end_age_to
    data_type: integer
    description: The last age of `end_age`. Null for an open group.
  - &birth_year
    name: birth_year
    data_type: integer
    description: The year in which these people were born, if given.
  - &birth_month
    name: birth_month
    data_type: integer
    description: The month of `birth_year` in which they were born, 1 to 12, if given.
  - &persons {name: count, data_type: double, description: "Persons. Null where the count is not known."}
  - &source_file
    name: source_file
    data_type: varchar
    description: >-
      The path within `data/` of the row's file, with the sheet where a workbook has several. A row that was summed from
      others, as after a merger, names the first of them.
  - &source_line
    name: source_line
    data_type: integer
    description: The row's line in `source_file`. In Parquet and JSON, the number of the row or value.
  - &priority
    name: priority
    data_type: integer
    description: >-
      The file's priority. Where files disagree, the higher wins. It is 0 for your own files and lower for official
      tables, unless a side file sets it.

sources:
  - name: raw
    description: >-
      The files in `data/`, typed and checked at the start of every run: one row for each key, on today's boundaries.
      Totals stand beside their parts, and a null count is not known. `idou/inputs/spec/tables.yml` declares the input
      columns.
    tables:
      - name: areas
        description: "The hierarchy in force: the user's rows, Japan's, or the codes in the data."
        columns:
          - {name: area, data_type: varchar, description: "The area's code, as text."}
          - {name: name, data_type: varchar, description: "The area's name, if known."}
          - {name: name_en, data_type: varchar, description: "Its English name, if known."}
          - name: level
            data_type: varchar
            description: Its tier, such as `prefecture`. The loader names a tier that has no name.
          - {name: parent, data_type: varchar, description: "The code of the area that it lies in. Null at the top."}
          - {name: block, data_type: varchar, description: "The regional block that it is summarised in, if any."}
          - {name: lat, data_type: double, description: "Its latitude in degrees, for distances."}
          - {name: lon, data_type: double, description: "Its longitude in degrees, for distances."}
          - name: source_file
            data_type: varchar
            description: The file that lists the area. Null for an area that is built in or known only from the data.
          - {name: source_line, data_type: integer, description: "The area's line in `source_file`."}
          - name: priority
            data_type: integer
            description: Always null, as the loader writes this table anew once the files are merged.

      - name: area_changes
        description: >-
          The boundary changes in the files, without those that a census implies. The loader has applied them to all
          other tables.
        columns:
          - {name: old_area, data_type: varchar, description: "The code of the area before the change."}
          - name: new_area
            data_type: varchar
            description: >-
              The code of an area that took all or part of it. It is `old_area` itself for the part that stays.
          - name: year
            data_type: integer
            description: >-
              The year of the change. Counts for earlier years are restated, and so are this year's if the old area
              ends.
          - name: share
            data_type: double
            description: The share of the old area that went to the new one, from 0 to 1. Null means all of it.
          - *source_file
          - *source_line
          - *priority

      - name: distances
        description: Distances between areas, in place of those from coordinates.
        columns:
          - {name: origin, data_type: varchar, description: "The code of the area at one end."}
          - {name: destination, data_type: varchar, description: "The code of the area at the other end."}
          - name: km
            data_type: double
            description: The distance in kilometres. Given in one direction, it holds for both.
          - *source_file
          - *source_line
          - *priority

      - name: population
        description: Census, estimated and registered populations.
        columns:
          - *area
          - {name: year, data_type: integer, description: "The year of the reference date."}
          - {name: kind, data_type: varchar, description: "`census`, `estimate` or `register`."}
          - {name: nationality, data_type: varchar, description: "`citizen`, `foreign`, `unknown` or `total`."}
          - *sex
          - *age
          - *age_from
          - *age_to
          - *persons
          - *source_file
          - *source_line
          - *priority

      - name: births
        description: Births.
        columns:
          - *area_of_event
          - *year_of_events
          - *month
          - *nationality
          - {name: sex, data_type: varchar, description: "The child's sex: `male`, `female` or `total`."}
          - name: mother_age
            data_type: varchar
            description: The mother's age or age group in completed years, such as `25-29`; or `unknown` or `total`.
          - name: mother_age_from
            data_type: integer
            description: The first age of `mother_age`. Null where that is `unknown` or `total`.
          - name: mother_age_to
            data_type: integer
            description: The last age of `mother_age`. Null where that is an open group, `unknown` or `total`.
          - {name: count, data_type: double, description: "Births. Null where the count is not known."}
          - *source_file
          - *source_line
          - *priority

      - name: deaths
        description: Deaths.
        columns:
          - *area_of_event
          - *year_of_events
          - *month
          - *nationality
          - *sex
          - *age
          - *age_from
          - *age_to
          - *birth_year
          - *birth_month
          - {name: count, data_type: double, description: "Deaths. Null where the count is not known."}
          - *source_file
          - *source_line
          - *priority

      - name: life_tables
        description: Published life tables. Each needs `qx`, or `mx`, or `lx` with `person_years`.
        columns:
          - *area
          - {name: year, data_type: integer, description: "The year that the life table is for."}
          - *sex
          - name: age
            data_type: varchar
            description: >-
              The age group, such as `1-4` or `85+`. An abridged table may name only the age at which each group starts.
          - {name: age_from, data_type: integer, description: "The first age of `age`."}
          - name: age_to
            data_type: integer
            description: The last age of `age` as it is written. Null for an open group.
          - {name: qx, data_type: double, description: "The probability that someone who reaches the group dies in it."}
          - {name: mx, data_type: double, description: "Deaths per person-year in the group."}
          - {name: ax, data_type: double, description: "The mean years lived in the group by those who die in it."}
          - {name: lx, data_type: double, description: "Survivors to the start of the group, on the table's own radix."}
          - name: person_years
            data_type: double
            description: Lx, the years lived in the group, on the radix of `lx`.
          - *source_file
          - *source_line
          - *priority

      - name: moves
        description: Each area's moves to and from the rest of the country.
        columns:
          - *area
          - *year_of_moves
          - *month
          - *basis
          - *interval_years
          - *nationality
          - *sex
          - *age
          - *age_from
          - *age_to
          - name: in_migrants
            data_type: double
            description: >-
              Moves in from the rest of the country. Null where not known, as for an area restated after a merger or
              split.
          - name: out_migrants
            data_type: double
            description: >-
              Moves out to the rest of the country. Null where not known, as for an area restated after a merger or
              split.
          - name: net_migrants
            data_type: double
            description: In-migrants less out-migrants. It may be null where those two are given.
          - {name: within_area, data_type: double, description: "Moves that start and end inside the area, if given."}
          - *source_file
          - *source_line
          - *priority

      - name: flows
        description: Moves from origin to destination. A pair with no row has none.
        columns:
          - name: origin
            data_type: varchar
            description: >-
              The code of the area left; or `unknown`, `other` for the areas not listed, or `other:13` for those within
              area 13.
          - name: destination
            data_type: varchar
            description: >-
              The code of the area entered; or `unknown`, `other` for the areas not listed, or `other:13` for those
              within area 13.
          - *year_of_moves
          - *month
          - *basis
          - *interval_years
          - *nationality
          - *sex
          - *age
          - *age_from
          - *age_to
          - name: count
            data_type: double
            description: >-
              Moves, or people for a transition. Null where not known. From an area to itself they are moves within it,
              and for a transition may include stayers.
          - *source_file
          - *source_line
          - *priority

      - name: international
        description: Entries to and exits from the country.
        columns:
          - *area_of_event
          - *year_of_events
          - *month
          - *nationality
          - *sex
          - *age
          - *age_from
          - *age_to
          - {name: entries, data_type: double, description: "Arrivals from abroad."}
          - {name: exits, data_type: double, description: "Departures for abroad."}
          - *source_file
          - *source_line
          - *priority

      - name: social_change
        description: All change but births and deaths, as a register publishes it.
        columns:
          - *area
          - *year_of_events
          - *month
          - *nationality
          - *sex
          - {name: count, data_type: double, description: "Persons gained, or lost if negative."}
          - *source_file
          - *source_line
          - *priority

      - name: residence_duration
        description: Census population by duration of residence and earlier residence.
        columns:
          - *area
          - {name: year, data_type: integer, description: "The year of the census."}
          - *nationality
          - *sex
          - *age
          - *age_from
          - *age_to
          - name: duration
            data_type: varchar
            description: Completed years at the present address, such as `0`, `1-4` or `20+`; or `unknown` or `total`.
          - name: duration_from
            data_type: integer
            description: The fewest years of `duration`. Null where that is `unknown` or `total`.
          - name: duration_to
            data_type: integer
            description: The most years of `duration`. Null where that is an open group, `unknown` or `total`.
          - name: earlier_residence
            data_type: varchar
            description: >-
              Where they lived five years before: `same_address`, `same_area`, `other_area`, `abroad`, `unknown` or
              `total`.
          - *persons
          - *source_file
          - *source_line
          - *priority

      - name: standard_populations
        description: The user's own standard populations, for age-standardised rates.
        columns:
          - {name: name, data_type: varchar, description: "The standard's name, which the marts show as `standard`."}
          - *sex
          - *known_age
          - *age_from
          - *age_to
          - {name: count, data_type: double, description: "The persons at these ages, which weight their rates."}
          - *source_file
          - *source_line
          - *priority

      - name: nationality_changes
        description: People who acquired or lost citizenship.
        columns:
          - *area_of_event
          - *year_of_events
          - *month
          - *sex
          - *age
          - *age_from
          - *age_to
          - *birth_year
          - *birth_month
          - {name: acquisitions, data_type: double, description: "People who became citizens."}
          - {name: losses, data_type: double, description: "People who ceased to be citizens."}
          - *source_file
          - *source_line
          - *priority

      - name: foreign_residents
        description: Registered foreign residents at the end of each year.
        columns:
          - *area
          - {name: year, data_type: integer, description: "The year at whose end they were counted."}
          - *sex
          - *persons
          - *source_file
          - *source_line
          - *priority

      - name: survival_ratios
        description: Published survival ratios of the cohorts between two censuses.
        columns:
          - *area
          - *start_year
          - *end_year
          - *nationality
          - *sex
          - *end_age
          - *end_age_from
          - *end_age_to
          - name: survival_ratio
            data_type: double
            description: The share of the cohort that survives the period. A census survival ratio may pass 1.
          - *source_file
          - *source_line
          - *priority

      - name: net_migration_rates
        description: Published net migration rates of the cohorts between two censuses.
        columns:
          - *area
          - *start_year
          - *end_year
          - *nationality
          - *sex
          - *end_age
          - *end_age_from
          - *end_age_to
          - name: rate_on_start_population
            data_type: double
            description: Net migrants over the cohort's size at the start, as a proportion for the whole period.
          - name: rate_on_closed_population
            data_type: double
            description: >-
              Net migrants over the cohort's survivors had nobody moved, as a proportion for the whole period.
          - *source_file
          - *source_line
          - *priority

      - name: reference_projections
        description: Others' projections, to hold a scenario to, to follow or to compare with.
        columns:
          - name: name
            data_type: varchar
            description: The projection's name, which a scenario gives as `control` or `follows`.
          - *area
          - {name: year, data_type: integer, description: "The year that the population is for."}
          - *sex
          - *known_age
          - *age_from
          - *age_to
          - name: base_year
            data_type: integer
            description: The year that the projection started from. Null means its first year.
          - *persons
          - *source_file
          - *source_line
          - *priority

      - name: reference_shares
        description: The age groups' shares in others' projections, where those give no counts by age.
        columns:
          - {name: name, data_type: varchar, description: "The projection's name in `reference_projections`."}
          - *area
          - {name: year, data_type: integer, description: "The year projected."}
          - *age
          - *age_from
          - *age_to
          - {name: per_cent, data_type: double, description: "The group's share of the total. Groups may overlap."}
          - *source_file
          - *source_line
          - *priority

      - name: reference_births
        description: Others' projections of yearly births, as controls.
        columns:
          - name: name
            data_type: varchar
            description: The series' name, which a scenario gives as `births_control`.
          - *area
          - {name: year, data_type: integer, description: "The year of the births."}
          - {name: births, data_type: double, description: "Births in that one year."}
          - *source_file
          - *source_line
          - *priority

      - name: scenarios
        description: The projections to run. An option that is null takes its default.
        columns:
          - {name: scenario, data_type: varchar, description: "The scenario's name."}
          - {name: method, data_type: varchar, description: "The method of projection, such as `recommended` or `ccr`."}
          - name: level
            data_type: varchar
            description: >-
              The level whose areas are projected. By default the finest that the method can project for the whole
              country.
          - name: base_year
            data_type: integer
            description: >-
              The year of the population to start from. By default the latest census that the method can start from or,
              in yearly steps, the latest year with single ages.
          - name: end_year
            data_type: integer
            description: The last year to project, a whole number of steps after the base.
          - name: open_age
            data_type: integer
            description: "The first age of the open group: a multiple of 5, from 55 to 100."
          - name: control
            data_type: varchar
            description: The name in `reference_projections` that the population is held to.
          - name: control_level
            data_type: varchar
            description: The level at which `control` holds. By default the reference's highest.
          - name: births_control
            data_type: varchar
            description: The name in `reference_births` that births are held to.
          - name: balance_migration
            data_type: varchar
            description: >-
              Whether the areas' net migration is balanced, as the text `true` or `false`. The default depends on the
              method and the areas.
          - name: decrements
            data_type: varchar
            description: >-
              How the method `mtx` combines deaths and out-migration: `competing`, the default, or `independent`.
          - {name: description, data_type: varchar, description: "Free text about the scenario."}
          - name: step_years
            data_type: integer
            description: "The years in a step: 5, the default, or 1 to project by single age."
          - name: rates
            data_type: varchar
            description: For the method `given`, the name in `projection_rates` to project with.
          - name: mother_ages
            data_type: varchar
            description: For the method `given`, the ages of the women in its child-woman ratio, such as `20-44`.
          - name: follows
            data_type: varchar
            description: >-
              The name in `reference_projections` that the rates are calibrated to, before assumptions act on them.
          - *source_file
          - *source_line
          - *priority

      - name: scenario_assumptions
        description: How a scenario changes fertility, mortality or migration. Rows apply in the order of their file.
        columns:
          - {name: scenario, data_type: varchar, description: "The name of the scenario that the row changes."}
          - name: component
            data_type: varchar
            description: "`fertility`, `mortality`, `migration`, `out_migration` or `in_migration`."
          - name: change
            data_type: varchar
            description: "`multiply`, `add`, `target`, `constant`, `extrapolate` or `covariate`."
          - name: value
            data_type: double
            description: The factor, persons a year, target or slope, as `change` requires.
          - name: area
            data_type: varchar
            description: The code of a projected area, or of a larger one for all within it. Null means every area.
          - *sex
          - name: age
            data_type: varchar
            description: >-
              The ages concerned, such as `25-39`, or `total` for all. They are the mother's for fertility, and
              otherwise the cohort's at the end of each step.
          - *age_from
          - *age_to
          - name: from_year
            data_type: integer
            description: The year in which the change starts. Null means the base year.
          - {name: by_year, data_type: integer, description: "The year in which it is in full. Null means `from_year`."}
          - {name: until_year, data_type: integer, description: "The year in which it ends. Null means never."}
          - name: covariate
            data_type: varchar
            description: For the change `covariate`, the name in `covariates` that the rate is tied to.
          - *source_file
          - *source_line
          - *priority

      - name: population_goals
        description: Populations to reach.
        columns:
          - {name: goal, data_type: varchar, description: "The goal's name."}
          - {name: scenario, data_type: varchar, description: "The scenario that it starts from."}
          - *area
          - {name: year, data_type: integer, description: "The year in which to have that population."}
          - {name: count, data_type: double, description: "The persons to have."}
          - {name: by_year, data_type: integer, description: "When fertility has changed in full. Null means `year`."}
          - *source_file
          - *source_line
          - *priority

      - name: developments
        description: New homes, whose occupants a scenario adds.
        columns:
          - {name: scenario, data_type: varchar, description: "The scenario that has them."}
          - *area
          - {name: year, data_type: integer, description: "The first year in whose count they are lived in."}
          - {name: dwellings, data_type: double, description: "The number of homes."}
          - &dwelling_type
            name: dwelling_type
            data_type: varchar
            description: The user's name for a type of home, or `standard`, whose occupants are built in.
          - *source_file
          - *source_line
          - *priority

      - name: dwelling_occupants
        description: Who moves into one dwelling of each type.
        columns:
          - *dwelling_type
          - *known_age
          - *age_from
          - *age_to
          - {name: persons, data_type: double, description: "Persons of that age and sex in one dwelling, on average."}
          - *sex
          - *source_file
          - *source_line
          - *priority

      - name: covariates
        description: Past and future values that assumptions are tied to.
        columns:
          - {name: name, data_type: varchar, description: "The series' name, which an assumption gives as `covariate`."}
          - *area
          - name: year
            data_type: integer
            description: >-
              The year of the value. Values run in straight lines between the years given, and stay level outside them.
          - {name: value, data_type: double, description: "The value, in the series' own unit."}
          - *source_file
          - *source_line
          - *priority

      - name: projection_rates
        description: >-
          Others' assumed rates, for the method `given`. One name has either survival and net migration, or deaths,
          arrivals and departures.
        columns:
          - {name: name, data_type: varchar, description: "The name of the set, which a scenario gives as `rates`."}
          - *area
          - {name: year, data_type: integer, description: "The year in which the step ends."}
          - *nationality
          - {name: sex, data_type: varchar, description: "`male`, `female`, or `total` for a row that serves both."}
          - name: age
            data_type: varchar
            description: The cohort's age or age group at the end of the step, so that `5-9` were 0-4 five years before.
          - *age_from
          - *age_to
          - {name: survival_ratio, data_type: double, description: "The share of the cohort that survives the step."}
          - name: net_migration_rate
            data_type: double
            description: The step's net migrants for each person in the cohort at its start.
          - name: child_woman_ratio
            data_type: double
            description: >-
              The children of the youngest group for each woman of the scenario's `mother_ages`, at the end of the step.
          - {name: sex_ratio, data_type: double, description: "Boys per 100 girls among the new children."}
          - {name: fertility_rate, data_type: double, description: "Births a year for each woman of the cohort."}
          - name: citizen_birth_share
            data_type: double
            description: The share of foreign mothers' children who are citizens.
          - {name: death_probability, data_type: double, description: "The probability of dying within the year."}
          - name: emigration_rate
            data_type: double
            description: The share of the cohort at the start of the year that goes abroad.
          - name: out_migration_rate
            data_type: double
            description: The share of the cohort at the start of the year that leaves for the rest of the country.
          - name: naturalisation_rate
            data_type: double
            description: The share of the cohort's foreigners who become citizens in the year.
          - {name: immigrants, data_type: double, description: "Persons who arrive from abroad in the year."}
          - name: in_migrants
            data_type: double
            description: Persons who arrive from the rest of the country in the year.
          - *source_file
          - *source_line
          - *priority

      - name: age_bands
        description: Named ages to plan for, with their rates of use.
        columns:
          - name: band
            data_type: varchar
            description: The band's name, such as `primary school`. A band may have several rows.
          - *known_age
          - *age_from
          - *age_to
          - *sex
          - name: area
            data_type: varchar
            description: >-
              The code of the area within which the row holds, in place of the band's rows for any area above. Null
              means everywhere.
          - name: year
            data_type: integer
            description: >-
              The year of the rate, if it changes. Rates run in straight lines between the years given, and stay level
              outside them.
          - name: rate
            data_type: double
            description: Use for each person. Where it is null, the band has people but no demand.
          - *source_file
          - *source_line
          - *priority

      - name: headship_rates
        description: The share of people who head a household.
        columns:
          - name: area
            data_type: varchar
            description: The code of the area. Those within it take its rates where they have none nearer.
          - name: year
            data_type: integer
            description: >-
              The year of the rate. Rates run in straight lines between the years given, and stay level outside them.
          - name: household_type
            data_type: varchar
            description: The user's name for a type of household, such as `single`; or `total`.
          - *sex
          - {name: age, data_type: varchar, description: "The heads' age group, on five-year boundaries; or `total`."}
          - *age_from
          - *age_to
          - {name: rate, data_type: double, description: "Heads of such a household for each person, from 0 to 1."}
          - *source_file
          - *source_line
          - *priority

      - name: households
        description: Counted households.
        columns:
          - *area
          - {name: year, data_type: integer, description: "The year of the count."}
          - {name: kind, data_type: varchar, description: "`census`, `estimate` or `register`."}
          - {name: household_type, data_type: varchar, description: "A type as in `headship_rates`, or `total`."}
          - {name: count, data_type: double, description: "Households. Null where the count is not known."}
          - *source_file
          - *source_line
          - *priority

      - name: institutional_population
        description: The people who live in no household, as a count or as a share.
        columns:
          - *area
          - name: year
            data_type: integer
            description: Its year. Figures run in straight lines between the years given, and stay level outside them.
          - *sex
          - {name: age, data_type: varchar, description: "An age group on five-year boundaries, or `total`."}
          - *age_from
          - *age_to
          - {name: count, data_type: double, description: "Persons, whatever becomes of their age group."}
          - {name: share, data_type: double, description: "The share of their sex and age group, from 0 to 1."}
          - *source_file
          - *source_line
          - *priority

      - name: files
        description: "The files that were read: one row for each file and input table that it feeds."
        columns:
          - {name: file, data_type: varchar, description: "The file's path within `data/`."}
          - {name: input_table, data_type: varchar, description: "The table of this source that the rows went to."}
          - {name: layout, data_type: varchar, description: "The layout that the file was recognised as."}
          - *priority
          - name: row_count
            data_type: bigint
            description: The rows read, before repeats and subtotals were dropped or boundaries restated.
          - name: first_year
            data_type: integer
            description: The earliest `year` of those rows. Null where they have none.
          - name: last_year
            data_type: integer
            description: The latest `year` of those rows. Null where they have none.
          - {name: sha256, data_type: varchar, description: "The SHA-256 hash of the file's content."}

      - name: count_days
        description: "The days of counts, where a file or its side file says: one row for each source and day."
        columns:
          - {name: source_file, data_type: varchar, description: "The file, with its sheet, as in `population`."}
          - {name: year, data_type: integer, description: "The count's year. Null if the day holds in all its years."}
          - {name: month, data_type: integer, description: "From 1 to 12."}
          - {name: day, data_type: integer, description: "The day of that month."}

      - name: notes
        description: "What the loader adjusted or doubts, in both languages: one row for each finding."
        columns:
          - name: severity
            data_type: varchar
            description: "`warning` if a figure may be wrong and the user can do something about it; else `note`."
          - {name: issue, data_type: varchar, description: "The code of the kind of finding, such as `overruled`."}
          - {name: message, data_type: varchar, description: "The finding in English."}
          - {name: area, data_type: varchar, description: "The code of the area concerned, if there is one."}
          - {name: year, data_type: integer, description: "The year concerned, if there is one."}
          - name: amount
            data_type: double
            description: The size of the finding, if it has one, in the unit that the message gives.
          - {name: message_ja, data_type: varchar, description: "The finding in Japanese."}
          - name: cause
            data_type: varchar
            description: >-
              What lies behind it, such as a file or a table. Warnings with the same issue and cause become one row of
              `data_issues`.
