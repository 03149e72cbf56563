"""What an analyst finds in the warehouse: the glossary, the keys, the example questions and dbt's docs."""

import json
import re

import pytest

from tests.support import PROJECT, read_csv, real_data

ANALYSES = sorted((PROJECT / "analyses").glob("*.sql"))
COLUMNS = "(select table_name as mart, column_name, data_type from duckdb_columns where schema_name = 'main')"


def answer(built, name):
    query = (PROJECT / "analyses" / f"{name}.sql").read_text()
    return built.rows(re.sub(r"\{\{ ref\('(\w+)'\) \}\}", r"\1", query))


def test_the_glossary_names_real_columns_in_both_languages(demo):
    terms = demo.rows("select * from glossary")
    assert len(terms) == len(read_csv(PROJECT / "seeds/indicator_terms.csv"))
    assert len({term["indicator"] for term in terms}) == len(terms)
    assert all(all(term.values()) and not term["name_ja"].isascii() for term in terms)
    assert (
        demo.rows(
            f"from glossary anti join {COLUMNS} c on (c.mart, column_name) = (glossary.mart, indicator)"
        )
        == []
    )


def test_the_glossary_has_every_headline_indicator(demo):
    missing = demo.column(f"""
        select column_name from {COLUMNS}
        where mart in ('migration_indicators', 'migration_age_indicators', 'total_net_migration_rates')
            and data_type = 'DOUBLE' and column_name not in (select indicator from glossary)
    """)
    assert set(missing) <= {"within_area", "smallest_cohort", "rrr_less_nrr"}


def test_every_area_of_every_mart_joins_to_areas(demo):
    keys = demo.rows(f"from {COLUMNS} where column_name in ('area', 'origin', 'destination')")
    assert len(keys) > 30
    for key in keys:
        strangers = demo.column(f"""
            select distinct {key["column_name"]} from {key["mart"]} as mart
            where level != 'block' and mart.{key["column_name"]} is not null
                and (mart.level, mart.{key["column_name"]}) not in (select (level, area) from areas)
        """)
        # A national breakdown has the country as its area, and the level that the moves cross.
        assert set(strangers) <= (
            {"ZZ"} if key["mart"].startswith(("migration_distance", "migration_age_model")) else set()
        ), key


@pytest.mark.parametrize("analysis", ANALYSES, ids=lambda path: path.stem)
def test_each_question_has_an_answer_for_both_countries(analysis, demo, japan):
    assert answer(demo, analysis.stem)
    assert answer(japan, analysis.stem)


def test_answers_agree_with_the_input(japan):
    flows = {
        (row["origin"], row["destination"]): int(row["count"])
        for row in read_csv(real_data("japan/tidy/flows.csv"))
        if row["year"] == "2025"
    }
    greatest_loss = max(count - flows[back[::-1]] for back, count in flows.items())
    assert answer(japan, "who_each_area_loses_to")[0]["net_loss"] == greatest_loss


def test_dbt_knows_what_the_report_and_the_questions_stand_on(demo):
    manifest = json.loads((demo.root / ".idou/target/manifest.json").read_text())
    assert "model.idou.total_net_migration_rates" in manifest["parent_map"]["exposure.idou.report"]
    assert manifest["parent_map"]["analysis.idou.strongest_ties"] == ["model.idou.migration_flows"]
