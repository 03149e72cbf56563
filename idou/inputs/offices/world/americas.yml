surveys:
  - name: Statistics Canada
    named: '\| ref date \| geo \||of origin.*of destination|of destination \|.*of origin'
    rank: 2
    columns: {DGUID: ignore, UOM_ID: ignore, SCALAR_ID: ignore, VECTOR: ignore, COORDINATE: ignore}
    whole_country: canada
    labels: {area: {Northwest Territories including Nunavut: ignore}}
    constants: {kind: estimate}
    month: 7
  - {like: Statistics Canada, rank: 1, name: "Statistics Canada, population", named: '^17100(005|009)', measures: [population]}

  # A decade's first year has only the events of April to June.
  - name: US Census Bureau
    named: 'popestimate ?[12]\d{3}'
    rank: 2
    measures: [population, births, deaths, net_migrants]
    columns: {SUMLEV: ignore, REGION: ignore, DIVISION: ignore, STNAME: area, CTYNAME: area}
    other_items: 'ESTIMATESBASE|NPOPCHG|NATURAL|INTERNATIONALMIG|NETMIG|RESIDUAL|GQ|R[A-Z]+\d'
    code_digits: {state: 2, county: 3}
    parents: {'(\d\d)(?!000)\d{3}': '\g<1>000'}
    levels: {state: '\d\d000', county: '\d{5}'}
    whole_country: united states
    constants: {kind: estimate}
    month: 7
    events_to_reference_date: true
  - like: US Census Bureau
    name: US Census Bureau, estimates from 2010
    named: estimatesbase2010
    rank: 1
    other_items: '(BIRTHS|DEATHS|DOMESTICMIG)2010|ESTIMATESBASE|NPOPCHG|NATURAL|INTERNATIONALMIG|NETMIG|RESIDUAL|GQ|R[A-Z]+\d'
  - like: US Census Bureau
    name: US Census Bureau, estimates from 2020
    named: estimatesbase2020
    rank: 1
    other_items: '(BIRTHS|DEATHS|DOMESTICMIG)2020|ESTIMATESBASE|NPOPCHG|NATURAL|INTERNATIONALMIG|NETMIG|RESIDUAL|GQ|R[A-Z]+\d'

  # Its exemptions stand for people. 57 is abroad, 96 to 98 are sums, and the diagonal did not move.
  - name: US Internal Revenue Service
    named: '\| y[12] statefips \| y[12] statefips \|'
    table: flows
    columns: {y1_statefips: origin, y2_statefips: destination, n2: count, n1: ignore, AGI: ignore,
              y1_state: ignore, y1_state_name: ignore, y2_state: ignore, y2_state_name: ignore}
    labels:
      area: {57: ignore, 96: ignore, 97: ignore, 98: ignore}
      count: {-1: suppressed}
    diagonal: ignore
