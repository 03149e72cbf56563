surveys:
  - name: Office for National Statistics
    named: '\| (geography1?|ladcode\d*) \|.*\| [ekwsn]\d{8} \|'
    measures: [population, births, deaths, in_migrants, out_migrants, entries, exits]
    columns: {Geography: ignore, Geography1: ignore, country: ignore}
    # For Scotland, internal_net is not in less out.
    other_items: natchange|(internal|international)_net|other_change|Area \(sq km|.*people per sq
    # Great Britain, and England and Wales, lie between the country and its nations.
    labels: {area: {K03000001: ignore, K04000001: ignore}}
    levels: {country: K02\d+, nation: .92\d+, region: E12\d+, county: 'E1[013]\d+', local_authority: '[EWSN]\d{8}'}
    whole_country: k02000001
    constants: {kind: estimate}
    month: 7
    events_to_reference_date: true

  - {name: Destatis, named: 'genesis-tabelle|\| tabelle: \d{5}-', rank: 1, decimal: comma, dash: zero, whole_country: deutschland}
  - {like: Destatis, rank: 0, name: "Destatis, estimates", named: fortschreibung des bev, constants: {kind: estimate}}

  - name: Statistics Denmark
    named: '\|\s?tid \| indhold'
    rank: 1
    labels: {sex: {1: male, 2: female, K: female}}
    whole_country: all denmark
    parents:
      '1\d\d|2(01|1\d|2\d|30|40|50|60|70)|400|411': "084"
      '25[39]|26[59]|3\d\d': "085"
      '4[1-9]\d|5\d\d|607|621|630': "083"
      '773|787|8\d\d': "081"
      '6\d\d|7\d\d': "082"
    levels: {country: "000", region: '08\d', municipality: '[1-8]\d\d'}
    constants: {kind: register}
    month: 1
  - {like: Statistics Denmark, rank: 0, name: "Statistics Denmark, population", named: '^(folk1a?|befolk[12])\b', measures: [population]}

  - {name: Statistics Sweden, named: 'statistics sweden|\bscb\b|^be0101', whole_country: sweden, constants: {kind: register},
     parents: {'(\d\d)\d\d': '\1'}}
  - {name: Statistics Iceland, named: 'statistics iceland|hagstofa|^man0\d{4}', constants: {kind: register}}
