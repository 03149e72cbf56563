surveys:
  - name: Human Mortality Database
    named: 'last modified:.*(methods protocol|mpv\d)'
    area_in_title: '(.+?), (?=Deaths|Births|Population|Life tables)'
    # Where the territory changed, a year is given twice: 1920- for the old one, and 1920+ for the new.
    other_items: '\d{4}-$'
    constants: {kind: estimate}
    month: 1
  - {like: Human Mortality Database, name: "Human Mortality Database, women", named: '^fltper \d', constants: {sex: female}, rank: -1}
  - {like: Human Mortality Database, name: "Human Mortality Database, men", named: '^mltper \d', constants: {sex: male}, rank: -1}
  - {name: Korean Statistical Information Service, named: '\| item \| unit \| \d{4}'}
