seeds:
  - name: japan_areas
    description: Japan and its 47 prefectures. The loader adds them to `raw.areas` when the data is Japanese.
    config:
      column_types: {area: varchar}
  - name: japan_blocks
    description: >
      The eleven regional blocks of Itoh, *Methodological Note on Subnational Population Projection by Age and Sex*.
