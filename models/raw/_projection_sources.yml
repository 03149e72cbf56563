sources:
  - name: raw
    tables:
      - {name: reference_projections, description: "Others' projections, as controls and for comparison."}
