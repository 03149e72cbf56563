sources:
  - name: raw
    tables:
      - {name: nationality_changes, description: People who acquired or lost citizenship.}
      - {name: foreign_residents, description: Registered foreign residents at the end of each year.}
