seeds:
  - name: japan_areas
    description: Japan and its 47 prefectures. The loader adds them to `raw.areas` when the data is Japanese.
    config:
      column_types: {area: varchar}
  - name: japan_blocks
    description: >
      The eleven regional blocks of Itoh, *Methodological Note on Subnational Population Projection by Age and Sex*.
  - name: japan_municipal_periods
    description: >
      The whole calendar years in which a prefecture has had the number of municipalities in `japan_areas`, after the
      dates of mergers in Kondo's municipal crosswalk (RIETI, 19-T-001). `added_by_wards` is how many more areas it
      has if each ward of a designated city counts as one; it is empty in a year when that changed.
    config:
      column_types: {area: varchar, first_year: integer, last_year: integer, added_by_wards: integer}
