models:
  - name: goal_combinations
    description: >-
      The pairs of fertility and yearly migrants that reach each row of `population_goals`. One row per goal,
      scenario, area, year and pair.
    data_tests:
      - grain: {arguments: {columns: [goal, scenario, area, year, combination, total_fertility_rate]}}
      - ranges:
          arguments:
            bounds:
              total_fertility_rate: [0, 15]
    columns:
      - {name: goal, data_type: varchar, description: "The goal's name."}
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: "The year in which the goal is to be met."}
      - {name: by_year, data_type: integer, description: "The year by which fertility has changed in full."}
      - {name: goal_population, data_type: double, description: "The persons wanted in that year."}
      - {name: scenario_population, data_type: double, description: "The persons that the scenario has in that year."}
      - name: scenario_fertility_rate
        data_type: double
        description: >-
          The scenario's own total fertility rate in the step of that year.
      - name: combination
        data_type: varchar
        description: >-
          `own_fertility` leaves fertility as it is, `pair` sets it to one of 1.2 to 2.1, and `fertility_alone` adds
          no migrants.
      - name: total_fertility_rate
        data_type: double
        description: >-
          The value of the assumption `fertility,target`. Null where the scenario's own fertility stays.
      - name: added_migrants
        data_type: double
        description: >-
          The value of the assumption `migration,add`: net migrants a year beyond the scenario's, from its evidence
          year on. Negative where the goal leaves room to lose people, and null where no number reaches it.
      - name: added_households
        data_type: double
        description: >-
          Those migrants as households of `goal_household_size` people.
      - name: verdict
        data_type: varchar
        description: >-
          Of the whole goal: `already_met`, `within_reach_of_fertility`, `out_of_reach_of_fertility`,
          `fertility_not_known` or `held_by_control`.
      - {name: statement, data_type: varchar, description: "The verdict and this row's figures, as sentences."}
      - {name: statement_ja, data_type: varchar, description: "The same in Japanese."}
