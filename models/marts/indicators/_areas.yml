models:
  - name: area_migration
    description: '{{ doc("area_migration") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, basis, interval_years, nationality, sex]}}
      - ranges:
          arguments:
            bounds:
              in_migrants: [0, null]
              out_migrants: [0, null]
              within_area: [0, null]
              in_rate: [0, null]
              out_rate: [0, null]
              courgeau_k: [0, null]
              mei: [0, 100]
              within_share: [0, 100]
              between_share: [0, 100]
              mei_signed: [-100, 100]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("area_migration__source") }}'}
      - {name: population, data_type: double, description: '{{ doc("denominator") }}'}
      - {name: population_year, data_type: integer, description: '{{ doc("population_year") }}'}
      - {name: in_migrants, data_type: double, description: '{{ doc("in_migrants") }}'}
      - {name: out_migrants, data_type: double, description: '{{ doc("out_migrants") }}'}
      - {name: net_migrants, data_type: double, description: '{{ doc("net_migrants") }}'}
      - {name: gross_migrants, data_type: double, description: '{{ doc("gross_migrants") }}'}
      - {name: in_rate, data_type: double, description: '{{ doc("in_rate") }}'}
      - {name: out_rate, data_type: double, description: '{{ doc("out_rate") }}'}
      - {name: net_rate, data_type: double, description: '{{ doc("net_rate") }}'}
      - {name: gross_rate, data_type: double, description: '{{ doc("gross_rate") }}'}
      - {name: mei, data_type: double, description: '{{ doc("area_migration__mei") }}'}
      - {name: mei_signed, data_type: double, description: '{{ doc("mei_signed") }}'}
      - {name: within_area, data_type: double, description: '{{ doc("within_area") }}'}
      - {name: within_rate, data_type: double, description: '{{ doc("within_rate") }}'}
      - {name: within_share, data_type: double, description: '{{ doc("within_share") }}'}
      - {name: between_share, data_type: double, description: '{{ doc("between_share") }}'}
      - {name: subareas, data_type: integer, description: '{{ doc("subareas") }}'}
      - {name: courgeau_k, data_type: double, description: '{{ doc("area_migration__courgeau_k") }}'}
      - {name: net_within_parent, data_type: double, description: '{{ doc("net_within_parent") }}'}
      - {name: net_between_parents, data_type: double, description: '{{ doc("net_between_parents") }}'}
      - {name: net_within_parent_rate, data_type: double, description: '{{ doc("net_within_parent_rate") }}'}
      - {name: net_between_parents_rate, data_type: double, description: '{{ doc("net_between_parents_rate") }}'}
      - {name: subareas_with_wards, data_type: integer, description: '{{ doc("subareas_with_wards") }}'}
      - {name: courgeau_k_with_wards, data_type: double, description: '{{ doc("courgeau_k_with_wards") }}'}
      - {name: in_from_unknown, data_type: double, description: '{{ doc("in_from_unknown") }}'}
      - {name: out_to_unknown, data_type: double, description: '{{ doc("out_to_unknown") }}'}
      - name: caveat
        data_type: varchar
        description: >-
          What must be said with the net migrants, where some moves are from or to an unknown place. Otherwise null.
      - {name: caveat_ja, data_type: varchar, description: "The same in Japanese."}
  - name: migration_flows
    description: '{{ doc("migration_flows") }}'
    data_tests:
      - grain: {arguments: {columns: [origin, destination, year, basis, interval_years, nationality, sex]}}
      - ranges:
          arguments:
            bounds:
              migrants: [0, null]
              migration_rate: [0, null]
              preference_index: [0, null]
              distance_km: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: origin, data_type: varchar, description: '{{ doc("origin") }}'}
      - {name: origin_name, data_type: varchar, description: '{{ doc("origin_name") }}'}
      - {name: destination, data_type: varchar, description: '{{ doc("destination") }}'}
      - {name: destination_name, data_type: varchar, description: '{{ doc("destination_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migration_flows__migrants") }}'}
      - {name: migration_rate, data_type: double, description: '{{ doc("migration_flows__migration_rate") }}'}
      - {name: expected_migrants, data_type: double, description: '{{ doc("migration_flows__expected_migrants") }}'}
      - {name: preference_index, data_type: double, description: '{{ doc("preference_index") }}'}
      - {name: distance_km, data_type: double, description: '{{ doc("distance_km") }}'}
  - name: migration_by_partner
    description: >-
      Where an area's migrants come from and go. One row per area, year, basis, interval, nationality, sex, age group
      and partner with any moves. Within a sex and a nationality, each of the area's moves is in one row.
    data_tests:
      - grain: {arguments: {columns: [area, year, basis, interval_years, nationality, sex, age_from, age_to, partner]}}
      - ranges:
          arguments:
            bounds:
              in_migrants: [0, null]
              out_migrants: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: age_from
        data_type: integer
        description: >-
          The group's first age. 0 with no age_to where the moves have no ages, and null for unknown ages beside known
          ones.
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - name: partner
        data_type: varchar
        description: >-
          An area's code; `other:13` for the rest of area 13; or `other`, `abroad` or `unknown`.
      - {name: partner_name, data_type: varchar, description: "Its name."}
      - {name: partner_name_en, data_type: varchar, description: "Its name in English."}
      - name: partner_kind
        data_type: varchar
        description: >-
          `area` of any level, `rest_of_area`, `other` for the areas not listed, `abroad` or `unknown`.
      - {name: partner_level, data_type: varchar, description: "The level of that area. Null for the other kinds."}
      - name: in_migrants
        data_type: double
        description: >-
          Moves from the partner. Null where they are hidden, or the table has only departures.
      - name: out_migrants
        data_type: double
        description: >-
          Moves to the partner. Null where they are hidden, or the table has only arrivals.
      - {name: net_migrants, data_type: double, description: "Moves in less moves out."}
