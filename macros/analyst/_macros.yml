# These take no arguments in Jinja. Each description gives the signature of the SQL macro that is published.
macros:
  - name: analyst_macros
    description: >-
      The statements that publishing runs in `idou.duckdb`, to create its SQL macros.
  - name: own_mart
    description: A mart of the file that a SQL macro is stored in, under whatever name that file is opened or attached.
  - name: marker_type
    description: The name of the type by which `own_mart` tells one published file from another.
  - name: area_found
    description: The subquery of `find_area`, which the other SQL macros have too.
  - name: moves_of_groups
    description: The query of `grouped_migration`, which `grouped_indicators` starts from.
  - name: find_area
    description: >-
      Creates the SQL macro `find_area(code_or_name)`, which gives an area's code from its code or its name in either
      language. It raises an error where no area matches, or several match equally well.
  - name: area_profile
    description: >-
      Creates the SQL table macro `area_profile(code_or_name)`, which has a row for each of an area's main figures: its
      latest population, moves and headline total net migration rate, and the end of its headline projection. Each row
      has the figure's name in both languages, its year and its unit.
  - name: top_partners
    description: >-
      Creates the SQL table macro `top_partners(code_or_name, n := 10, for_year := null, for_sex := 'total',
      for_nationality := null)`, which gives the `n` areas that exchange the most moves with an area, with the in-, out-
      and net migrants of each. By default it reads the latest year's flows, of everyone if there is a choice.
  - name: area_issues
    description: >-
      Creates the SQL table macro `area_issues(code_or_name)`, which gives the warnings and notes about an area and
      those about all areas. It has one row for each cause, warnings first.
  - name: grouped_migration
    description: >-
      Creates the SQL table macro `grouped_migration(groups_table)`, which gives the population and the in-, out- and
      net migrants of your own groups of areas, less the moves between a group's members. `groups_table` is the name of
      a table, view or CTE with `area` and `area_group`, for areas of one level.
  - name: grouped_indicators
    description: >-
      Creates the SQL table macro `grouped_indicators(groups_table)`, which gives CMI, Courgeau's K, MEI and ANMR for
      the moves between the groups of `grouped_migration(groups_table)`. Where the flows miss some moves, only ANMR is
      known.
