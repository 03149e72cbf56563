surveys:
  - name: Human Mortality Database
    named: 'last modified:.*(methods protocol|mpv\d)'
    area_in_title: '(.+?), (?=Deaths|Births|Population)'
    # Where the territory changed, a year is given twice: 1920- for the old one, and 1920+ for the new.
    other_items: '\d{4}-$'
    decimal: point
    constants: {kind: estimate}
    month: 1
  - {name: Korean Statistical Information Service, named: '\| item \| unit \| \d{4}', decimal: point}
