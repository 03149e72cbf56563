select
    indicator,
    name_en,
    name_ja,
    formula,
    source
from glossary
order by all
