-- Itoh, table 1: the eleven blocks in 1975, and in 2000 by net migration rates, in ten thousands.
-- It needs the scenario `itoh_1980` that docs/papers.md gives.
with published (place, block, published_1975, published_2000) as (
    values
    (1, 'tokyo', 2704, 4234), (2, 'osaka', 1570, 1856), (3, 'nagoya', 942, 1136), (4, 'hokkaido', 534, 492),
    (5, 'tohoku', 923, 869), (6, 'north_kanto', 580, 683), (7, 'hokuriku_tosan', 1142, 1137),
    (8, 'east_kinki', 314, 417), (9, 'chugoku', 737, 779), (10, 'shikoku', 404, 394), (11, 'kyushu', 1346, 1370)
)

select
    block,
    published_1975,
    round(any_value(population) filter (where year = 1975) / 1e4) as idou_1975,
    published_2000,
    round(any_value(population) filter (where year = 2000) / 1e4) as idou_2000
from {{ ref('block_populations') }}
inner join published using (block)
where scenario = 'itoh_1980'
group by place, block, published_1975, published_2000
order by place
