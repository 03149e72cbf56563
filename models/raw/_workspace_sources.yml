sources:
  - name: workspace
    schema: raw
    description: Written by `idou/warehouse/` at the start of every run.
    tables:
      - {name: provenance, description: "The versions, settings and input hashes of the run."}
