models:
  - name: int_estimate_issues
    description: >-
      One row per finding about the estimates and the estimated flows, in words.
  - name: int_estimate_coverage
    description: >-
      One row per mart of the estimates: how far it is filled, and what it needs.
