models:
  - name: migration_by_scale
    description: >-
      How the indicators depend on the number and shape of the areas, for both sexes. One row per level, year, basis,
      interval, nationality and number of zones. The row with the most zones is of the areas themselves.
    data_tests:
      - grain: {arguments: {columns: [level, year, basis, interval_years, nationality, zones]}}
      - ranges:
          arguments:
            bounds:
              cmi: [0, null]
              mei: [0, 100.000001]
              anmr: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: zones, data_type: integer, description: "The number of zones that the areas are merged into."}
      - {name: zonings, data_type: integer, description: "How many zonings were drawn; 1 for the areas themselves."}
      - {name: cmi, data_type: double, description: "The mean CMI over the zonings, in per cent."}
      - {name: cmi_low, data_type: double, description: "Its 10th percentile."}
      - {name: cmi_high, data_type: double, description: "Its 90th percentile."}
      - {name: mei, data_type: double, description: "The mean MEI over the zonings, in per cent."}
      - {name: mei_low, data_type: double, description: "Its 10th percentile."}
      - {name: mei_high, data_type: double, description: "Its 90th percentile."}
      - {name: anmr, data_type: double, description: "The mean ANMR over the zonings, in per cent."}
      - {name: anmr_low, data_type: double, description: "Its 10th percentile."}
      - {name: anmr_high, data_type: double, description: "Its 90th percentile."}
      - name: courgeau_k_slope
        data_type: double
        description: >-
          Courgeau's K from all the scales: the slope of `cmi` on the logarithm of zones squared. It is the same in
          each of their rows.
      - name: courgeau_k_intercept
        data_type: double
        description: >-
          That line's CMI at one zone. Courgeau's law takes it to be 0.
