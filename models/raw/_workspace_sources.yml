sources:
  - name: workspace
    schema: raw
    description: Written by `idou/warehouse/` at the start of every run.
    tables:
      - name: provenance
        description: The versions, settings and input hashes of the run.
        columns:
          - name: kind
            data_type: varchar
            description: "What the row records: `version`, `code`, `setting` or `input`."
          - name: name
            data_type: varchar
            description: idou or a library, the setting, or the file's path within `data/`. For `code` it is `models`.
          - name: value
            data_type: varchar
            description: The version, the setting's value in effect, or the SHA-256 hash of the code or the file.
          - name: is_default
            data_type: boolean
            description: Whether a setting has its default value. Null for the other kinds.
