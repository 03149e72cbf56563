select
    'all' as key,
    in_language(name_en, name_ja) as indicator,
    formula,
    source
from glossary
order by mart, glossary.indicator;

select 'all' as key;
