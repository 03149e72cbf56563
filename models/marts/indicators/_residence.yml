models:
  - name: residence_indicators
    description: '{{ doc("residence_indicators") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, nationality, sex, by_age, age_from]}}
      - ranges:
          arguments:
            bounds:
              recent_share: [0, null]
              earlier_elsewhere_share: [0, null]
              recent_migrant_share: [0, null]
              return_share: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: by_age, data_type: boolean, description: '{{ doc("residence_indicators__by_age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: recent_residents, data_type: double, description: '{{ doc("recent_residents") }}'}
      - {name: recent_share, data_type: double, description: '{{ doc("recent_share") }}'}
      - {name: earlier_elsewhere, data_type: double, description: '{{ doc("earlier_elsewhere") }}'}
      - {name: earlier_elsewhere_share, data_type: double, description: '{{ doc("earlier_elsewhere_share") }}'}
      - {name: recent_migrants, data_type: double, description: '{{ doc("recent_migrants") }}'}
      - {name: recent_migrant_share, data_type: double, description: '{{ doc("recent_migrant_share") }}'}
      - {name: return_migrants, data_type: double, description: '{{ doc("return_migrants") }}'}
      - {name: return_share, data_type: double, description: '{{ doc("return_share") }}'}
  - name: event_transition_comparison
    description: '{{ doc("event_transition_comparison") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, interval_years, nationality, sex]}}
      - ranges: {arguments: {bounds: {events_per_transition: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: event_in_migrants, data_type: double, description: '{{ doc("event_in_migrants") }}'}
      - {name: transition_in_migrants, data_type: double, description: '{{ doc("transition_in_migrants") }}'}
      - {name: event_out_migrants, data_type: double, description: '{{ doc("event_out_migrants") }}'}
      - {name: transition_out_migrants, data_type: double, description: '{{ doc("transition_out_migrants") }}'}
      - {name: event_net_migrants, data_type: double, description: '{{ doc("event_net_migrants") }}'}
      - {name: transition_net_migrants, data_type: double, description: '{{ doc("transition_net_migrants") }}'}
      - {name: events_per_transition, data_type: double, description: '{{ doc("events_per_transition") }}'}
