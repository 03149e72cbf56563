seeds:
  - name: indicator_terms
    description: Each indicator's names, formula and unit, for the mart `glossary`.
  - name: indicator_sources
    description: The works that define the indicators.
