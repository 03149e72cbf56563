"""`idou check` and `idou init`."""

import os
import subprocess
import sys

from tests.support import idou, write_files

CENSUSES = "都道府県,年,0～4歳,5歳以上,備考\n島根県,2015,1,2,\n島根県,2020,1,2,速報".encode("cp932")


def test_check_shows_how_each_file_is_read(tmp_path):
    assert idou("init", tmp_path).returncode == 0
    result = idou("check", write_files(tmp_path, {"population_32.csv": CENSUSES}))
    assert result.returncode == 0, result.stderr
    shown = " ".join(result.stdout.split())
    assert (
        "data/population_32.csv read as wide -> population: 4 rows, 2015-2020 cp932 text with commas" in shown
    )
    assert "warning: data/population_32.csv: not columns of population, so not read: '備考'" in shown
    assert "net migration and TNMR prefecture 2015-2020" in shown
    assert "flows between areas needs flows" in shown
    assert not (tmp_path / "idou.duckdb").exists()


def test_check_fails_on_a_problem_and_still_shows_the_rest(tmp_path):
    result = idou(
        "check", write_files(tmp_path, {"population.csv": CENSUSES, "births.csv": "area,count\nA,1"})
    )
    assert result.returncode == 1
    assert "-> population: 4 rows" in result.stdout
    assert result.stderr.startswith(
        "1 problem in the input.\n  data/births.csv, line 1: births needs the column year."
    )


def test_check_names_unfilled_templates_in_one_line(tmp_path):
    files = {"population.csv": CENSUSES, "births.csv": "area,year,count", "deaths.csv": "area,year,count"}
    shown = idou("check", write_files(tmp_path, files)).stdout
    assert "Templates with no rows yet: births.csv, deaths.csv" in shown
    assert "data/population.csv" in shown and "data/births.csv" not in shown


def test_a_log_of_both_streams_has_one_encoding_in_a_japanese_locale(tmp_path):
    write_files(tmp_path, {"出生.csv": "area,year,count\n津和野町,2020,多数"})
    with (tmp_path / "log").open("wb") as log:
        command = [sys.executable, "-m", "idou", "check", tmp_path]
        subprocess.run(
            command, stdout=log, stderr=log, env=os.environ | {"PYTHONIOENCODING": "cp932"}, check=False
        )
    text = (tmp_path / "log").read_text("utf-8")
    assert text.index("data/出生.csv\n") < text.index("data/出生.csv, line 2: count '多数'")
