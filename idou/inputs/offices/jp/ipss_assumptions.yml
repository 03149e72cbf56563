# The assumptions of IPSS's regional projection of 2023. The wording of their headers is not known, so each workbook
# is known by its file's name and read by position. Columns count from 0.
workbooks:
  - name: IPSS assumed survival ratios
    file: katei_suvr
    table: projection_rates
    constants: {name: ipss2023}
    first_line: 6
    first_year: 2025
    area_column: 0
    year_column: 4
    blocks:
      - {column: 5, value: survival_ratio, sex: male, ages: &ages [
          5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64, 65-69, 70-74, 75-79, 80-84,
          85-89, 90-94, 95+]}
      - {column: 25, value: survival_ratio, sex: female, ages: *ages}
  - name: IPSS assumed net migration rates
    file: katei_nmigr
    table: projection_rates
    constants: {name: ipss2023}
    first_line: 6
    first_year: 2025
    area_column: 0
    year_column: 4
    blocks:
      - {column: 5, value: net_migration_rate, sex: male, ages: *ages}
      - {column: 25, value: net_migration_rate, sex: female, ages: *ages}
  - name: IPSS assumed child-woman ratios
    file: katei_cwr
    table: projection_rates
    constants: {name: ipss2023}
    first_line: 6
    first_year: 2025
    area_column: 0
    year_column: 4
    blocks:
      - {column: 5, value: child_woman_ratio, sex: total, ages: [0-4]}
      - {column: 6, value: sex_ratio, sex: total, ages: [0-4]}
