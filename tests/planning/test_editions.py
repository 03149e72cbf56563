"""`idou keep` and `idou compare`, on copies of the demo's published file."""

import shutil

import pytest
from typer.testing import CliRunner

from idou.cli import app
from idou.errors import IdouError
from tests.support import altered_copy

LATER = """
    update yearly_population_totals set population = 1234 where is_quoted and area = 'ZZ14' and year = 2050;
    update data_provenance set value = 'abcdef0123' where name = 'births_synthetic.csv';
    update data_provenance set value = '40', is_default = false where name = 'projection_years';
    delete from projection_assumptions where scenario = 'returnees';
"""


def idou(workspace, *arguments):
    result = CliRunner().invoke(app, [*arguments, "--dir", str(workspace)], catch_exceptions=False)
    return [line.split() for line in result.stdout.splitlines()]


@pytest.fixture
def kept(demo, tmp_path):
    shutil.copyfile(demo.root / "idou.duckdb", tmp_path / "idou.duckdb")
    idou(tmp_path, "keep", "計画2025")
    return tmp_path


def test_compare_gives_both_values_of_what_changed(demo, kept):
    assert idou(kept, "compare", "計画2025") == [["Nothing", "has", "changed", "since", "計画2025."]]
    altered_copy(demo, kept, LATER)
    before = demo.value(
        "select population from projection_summary where is_quoted and area = 'ZZ14' and year = 2050"
    )
    figure = [
        "2050",
        f"{before:,.0f}",
        "(recommended)",
        "1,234",
        "(recommended)",
        f"{1234 - round(before):+,}",
    ]
    for area in ([], ["--area", demo.value("select area_name from areas where area = 'ZZ14'")]):
        lines = idou(kept, "compare", "計画2025", *area)
        assert ["Projected", "population", *figure] in lines and ["projection_years", "30", "40"] in lines
        assert [line[1::2] for line in lines if line[:1] == ["births_synthetic.csv"]] == [
            ["changed", "abcdef01"]
        ]
        assert any(line[:2] == ["returnees", "From"] for line in lines)
    assert idou(kept, "compare", "計画2025", "--area", "ZZ11")[-1][:3] == ["No", "quoted", "figure"]


def test_an_edition_is_overwritten_only_when_asked(demo, kept):
    edition = kept / "editions/計画2025/idou.duckdb"
    content = edition.read_bytes()
    altered_copy(demo, kept, LATER)
    with pytest.raises(IdouError, match=r"already kept.*--replace"):
        idou(kept, "keep", "計画2025")
    assert edition.read_bytes() == content
    idou(kept, "keep", "計画2025", "--replace")
    assert edition.read_bytes() == (kept / "idou.duckdb").read_bytes()


def test_bad_names_are_refused_with_the_choices(kept):
    for name in ("../x", "a/b", "NUL", ".", "plan.", ""):
        with pytest.raises(IdouError, match="cannot be the name"):
            idou(kept, "keep", name)
    with pytest.raises(IdouError, match="Choose from: 計画2025"):
        idou(kept, "compare", "other")


def test_an_edition_of_an_earlier_release_opens(demo, kept):
    earlier = """
        drop table vital_rates; drop table goal_combinations; drop table yearly_population_totals;
        alter table recorded_change drop column social_change;
        alter table projection_summary drop column is_quoted;
        alter table projection_scenarios drop column label;
        alter table projection_scenarios drop column label_ja;
    """
    altered_copy(demo, kept / "editions/old", earlier)
    lines = idou(kept, "compare", "old", "--area", "ZZ14")
    assert any(line[:5] == ["Latest", "total", "fertility", "rate", "—"] for line in lines)
    assert not any(line[:2] == ["Projected", "population"] for line in lines)


def test_files_changed_since_the_build_are_named(demo, kept):
    shutil.copytree(demo.root / "data", kept / "data")
    (kept / "data/age_bands.csv").write_text("band,age\n")
    assert "age_bands.csv." in idou(kept, "keep", "again")[-1]
