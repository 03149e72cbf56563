# Eurostat's tables say what they count only by the dataset's code, in the file's name or an SDMX column.
surveys:
  - name: Eurostat
    named: '\| geo(:[^|]*)? \|(.*\|)? (time|[12]\d{3})\b|\| time \|(.*\|)? geo \||\| estat:'
    rank: 2
    # A NUTS code is its parent's with one more character.
    parents: {'([A-Z]{2}[A-Z\d]{0,2})[A-Z\d]': '\1'}
    levels: {nation: '[A-Z]{2}', nuts1: '[A-Z]{2}\w', nuts2: '[A-Z]{2}\w\w', nuts3: '[A-Z]{2}\w{3}'}
    labels: {indic_de: {JAN: population, LBIRTH: births, DEATH: deaths}}
    constants: {kind: estimate}
    month: 1
  - {like: Eurostat, rank: 1, name: "Eurostat, population", named: 'demo (r )?(pjan(?!ind)|d2jan)', measures: [population]}
  - {like: Eurostat, rank: 1, name: "Eurostat, births", named: 'demo (r )?(fagec|fasec|births)', measures: [births]}
  - {like: Eurostat, rank: 1, name: "Eurostat, deaths", named: 'demo (r )?(magec|deaths)', measures: [deaths]}
