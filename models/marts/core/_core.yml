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
