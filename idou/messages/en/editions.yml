editions.kept: "Kept the edition {name} in {file}. After a later build, `idou compare {name}` says what has changed."
editions.unbuilt: >-
  These are the figures of the last build, which lacks your changes to {files:list}. Run `idou build` to take them in.
editions.bad_name: >-
  {name:quoted} cannot be the name of an edition, which is a folder. Use up to 60 letters, digits, - or _, such as
  plan2026.
editions.already_kept: >-
  The edition {name} is already kept in {file}, and stays as it is. Choose another name, or add --replace to overwrite
  it.
editions.not_kept: "No edition is called {name}. Choose from: {names:all}."
editions.none_kept: >-
  No edition is called {name}, as none has been kept. `idou keep {name}` keeps the published file as one.
editions.same: "Nothing has changed since {name}."
editions.same_figures: "No quoted figure has changed since {name}."
editions.files: "Files"
editions.settings: "Settings and versions"
editions.assumptions: "Assumptions"
editions.figures: "Quoted figures of {area}"
editions.areas: "The largest change in {shown} of the {count:,} other areas with any. --area shows one in full."
editions.file.added: "added"
editions.file.removed: "removed"
editions.file.changed: "changed"
editions.column.file: "File"
editions.column.change: "Change"
editions.column.setting: "Setting"
editions.column.scenario: "Scenario"
editions.column.area: "Area"
editions.column.figure: "Figure"
editions.column.year: "Year"
editions.column.now: "Now"
editions.column.difference: "Difference"
editions.figure.population: "Latest population"
editions.figure.natural_change: "Latest natural change"
editions.figure.social_change: "Latest social change"
editions.figure.fertility: "Latest total fertility rate"
editions.figure.tnmr: "Total net migration rate, %"
editions.figure.projected: "Projected population"
editions.figure.share_65_up: "Aged 65+, %"
editions.figure.households: "Households"
editions.figure.scenario: "Population in scenario {name}"
editions.figure.goal: "Migrants a year for the goal {name}"
