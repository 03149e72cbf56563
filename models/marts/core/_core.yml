models:
  - name: areas
    description: '{{ doc("areas") }}'
    data_tests:
      - grain: {arguments: {columns: [area]}}
      - ranges: {arguments: {bounds: {lat: [-90, 90], lon: [-180, 360], smallest_areas: [1, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_name_en, data_type: varchar, description: '{{ doc("area_name_en") }}'}
      - {name: parent, data_type: varchar, description: '{{ doc("parent") }}'}
      - {name: depth, data_type: integer, description: '{{ doc("depth") }}'}
      - {name: smallest_areas, data_type: integer, description: '{{ doc("smallest_areas") }}'}
      - {name: block, data_type: varchar, description: '{{ doc("block") }}'}
      - {name: block_name, data_type: varchar, description: '{{ doc("block_name") }}'}
      - {name: block_name_en, data_type: varchar, description: '{{ doc("block_name_en") }}'}
      - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
      - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
  - name: populations
    description: '{{ doc("populations") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, kind, nationality, sex, age_from]}}
      - ranges: {arguments: {bounds: {age_to: [age_from, null], population: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("kind") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
  - name: population_totals
    description: '{{ doc("population_totals") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, kind, nationality, sex]}}
      - ranges: {arguments: {bounds: {population: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("kind") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
  - name: life_tables
    description: '{{ doc("life_tables") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, sex, age_from]}}
      - ranges:
          arguments:
            bounds: {age_to: [age_from, null], qx: [0, 1], lx: [0, 100000], dx: [0, lx]}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("life_tables__source") }}'}
      - {name: mx, data_type: double, description: '{{ doc("mx") }}'}
      - {name: qx, data_type: double, description: '{{ doc("qx") }}'}
      - {name: lx, data_type: double, description: '{{ doc("lx") }}'}
      - {name: dx, data_type: double, description: '{{ doc("dx") }}'}
      - {name: person_years, data_type: double, description: '{{ doc("person_years") }}'}
      - {name: ex, data_type: double, description: '{{ doc("ex") }}'}
  - name: glossary
    description: '{{ doc("glossary") }}'
    data_tests:
      - grain: {arguments: {columns: [indicator]}}
    columns:
      - {name: indicator, data_type: varchar, description: '{{ doc("glossary__indicator") }}'}
      - {name: mart, data_type: varchar, description: '{{ doc("glossary__mart") }}'}
      - {name: name_en, data_type: varchar, description: '{{ doc("glossary__name_en") }}'}
      - {name: name_ja, data_type: varchar, description: '{{ doc("glossary__name_ja") }}'}
      - {name: formula, data_type: varchar, description: '{{ doc("glossary__formula") }}'}
      - {name: unit, data_type: varchar, description: '{{ doc("glossary__unit") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("glossary__source") }}'}
  - name: recorded_change
    description: '{{ doc("recorded_change") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, nationality, sex]}}
      - ranges:
          arguments:
            bounds:
              births: [0, null]
              deaths: [0, null]
              in_migrants: [0, null]
              out_migrants: [0, null]
              entries: [0, null]
              exits: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("recorded_year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: births, data_type: double, description: '{{ doc("recorded_births") }}'}
      - {name: deaths, data_type: double, description: '{{ doc("recorded_deaths") }}'}
      - {name: natural_change, data_type: double, description: '{{ doc("recorded_natural_change") }}'}
      - {name: in_migrants, data_type: double, description: '{{ doc("recorded_in_migrants") }}'}
      - {name: out_migrants, data_type: double, description: '{{ doc("recorded_out_migrants") }}'}
      - {name: net_migrants, data_type: double, description: '{{ doc("recorded_net_migrants") }}'}
      - {name: entries, data_type: double, description: '{{ doc("recorded_entries") }}'}
      - {name: exits, data_type: double, description: '{{ doc("recorded_exits") }}'}
      - {name: net_from_abroad, data_type: double, description: "Entries less exits."}
      - name: other_change
        data_type: double
        description: >-
          What net_migrants and net_from_abroad leave of a register's social change: its other entries and removals,
          and any gap from the statistics that gave the moves.
      - name: social_change
        data_type: double
        description: >-
          All change but births and deaths: the register's own figure, or else net_migrants + net_from_abroad. Null
          where only moves within the country are known.
      - name: social_change_source
        data_type: varchar
        description: >-
          `register` where it is the figure given, and `moves` where it is that sum.
      - name: caveat
        data_type: varchar
        description: >-
          What must be said with the net migrants, where some moves are from or to an unknown place. Otherwise null.
      - {name: caveat_ja, data_type: varchar, description: "The same in Japanese."}
  - name: vital_rates
    description: >-
      Past fertility and mortality. One row per area and year with births or deaths and a population, or with a
      published fertility rate.
    data_tests:
      - grain: {arguments: {columns: [area, year]}}
      - ranges:
          arguments:
            bounds:
              total_fertility_rate: [0, null]
              crude_birth_rate: [0, null]
              crude_death_rate: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: "The year of the events."}
      - {name: births, data_type: double, description: "The year's births: everyone's, or else citizens'."}
      - {name: deaths, data_type: double, description: "The year's deaths, likewise."}
      - {name: population, data_type: double, description: "The people that the crude rates are taken over."}
      - {name: population_year, data_type: integer, description: "The year of their count."}
      - {name: population_kind, data_type: varchar, description: "`census`, `estimate` or `register`."}
      - name: population_nationality
        data_type: varchar
        description: >-
          `total`, or `citizen` where the events or the only count are of citizens.
      - name: total_fertility_rate
        data_type: double
        description: >-
          Children a woman, over first_year to last_year. Null without women by five-year age, or where the births
          cannot be theirs.
      - {name: crude_birth_rate, data_type: double, description: "The year's births per 1,000 people."}
      - {name: crude_death_rate, data_type: double, description: "The year's deaths per 1,000 people."}
      - name: fertility_source
        data_type: varchar
        description: >-
          `published` in `covariates`, `births_by_age`, or total births at `borrowed_ages` or `model_ages` of mothers.
      - name: is_pooled
        data_type: boolean
        description: >-
          Whether the fertility rate is of up to five years around this one, as it has under 100 births.
      - {name: first_year, data_type: integer, description: "The first year in the fertility rate."}
      - {name: last_year, data_type: integer, description: "The last."}
      - {name: caveat, data_type: varchar, description: "How the rates were found, as sentences."}
      - {name: caveat_ja, data_type: varchar, description: "The same in Japanese."}
