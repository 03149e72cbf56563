"""idou.yml and --vars."""

from functools import partial
from pathlib import Path

import duckdb
import pytest

from idou.errors import IdouError
from idou.paths import Workspace
from idou.warehouse import code
from idou.warehouse.resources import allow_for_many_areas
from idou.warehouse.settings import checked_settings
from idou.warehouse.settings_file import SettingsFile, read_settings_file
from tests.support import PROJECT, idou
from tests.support.small_project import write_tree

RULES = {
    "month": {"default": 10, "from": 1, "to": 12, "whole": True},
    "gap": {"default": 0.1, "from": 0, "to": 0.5},
    "cuts": {"default": [1], "from": 0, "to": 5},
    "curve": {"default": "flat", "choices": ["flat", "logistic"]},
    "rounded": {"default": False, "choices": [True, False]},
}


def test_the_file_persists_and_the_command_line_wins(small):
    small.write({"idou.yml": "vars:\n  census_month: 4\n  sex_ratio_at_birth: 1.1\n"})
    changed = "select name, value from data_provenance where not is_default order by name"
    assert "census_month: 7; sex_ratio_at_birth: 1.1" in small.succeeds("--vars", "{census_month: 7}")
    assert small.rows("select census_month from people") == [(7,)]
    assert "Published" in small.succeeds("--select", "people+")
    assert small.rows("select census_month from people") == [(4,)]
    small.succeeds()
    assert small.rows("select census_month from people") == [(4,)]
    assert small.rows(changed) == [("census_month", "4"), ("sex_ratio_at_birth", "1.1")]


def test_the_commands_speak_the_language_of_the_workspace(small):
    small.write({"idou.yml": "language: ja"})
    assert "6個の表を idou.duckdb に書き出しました。" in small.succeeds()
    assert "読み取り専用" in idou("sql", "--dir", small.root, "attach 'x'").stderr
    small.write({"idou.yml": "language: ja\nvars: {census_month: 13}"})
    assert small.fails().splitlines() == [
        "設定 census_month が 13 になっています。1以上12以下の整数を指定してください。",
        "結果は更新していません。",
    ]
    small.write({"idou.yml": "language: ja\nmemory_limit: 4"})
    assert "容量" in small.fails()


def test_the_provenance_hash_covers_files_of_any_kind(tmp_path, monkeypatch):
    monkeypatch.setattr(code, "PACKAGE", tmp_path)
    hashes = []
    for name in ("inputs/vocabulary.yml", "inputs/offices/jp/a.yml", "messages/en/a.yml", "report/a.js"):
        write_tree(tmp_path, {name: "a: b"})
        hashes.append(code.program_hash(PROJECT))
    assert len(set(hashes[:3])) == 3
    assert hashes[3] == hashes[2]


def test_bad_settings_stop_the_build(small):
    small.write({"idou.yml": "vars: {census_month: 13, sex_ratio: 1}"})
    assert small.fails().splitlines() == [
        "The setting census_month is 13. Give a whole number from 1 to 12.",
        "idou has no setting sex_ratio. Did you mean sex_ratio_at_birth?",
        "Nothing was published.",
    ]
    assert "a space after each colon" in small.fails("--vars", "census_month=4")


def test_duckdb_keeps_to_its_limits_and_spills_into_the_private_folder(small):
    model = """
        {{ config(pre_hook='create temp table big as select md5(range::text) from range(3000000)') }}
        select current_setting('memory_limit'), current_setting('threads'), path from duckdb_temporary_files()
    """
    small.write({"idou.yml": "memory_limit: 64MiB\nthreads: 1", "models/spilled.sql": model})
    small.succeeds()
    spilled = {(limit, threads, Path(path).parent) for limit, threads, path in small.rows("from spilled")}
    assert spilled == {("64.0 MiB", 1, small.root / ".idou" / "spill")}
    assert not any(small.root.glob(".idou/spill/*"))
    small.write({"models/spilled.sql": "select list(range) from range(30000000)"})
    assert "In idou.yml, raise memory_limit" in small.fails()


@pytest.mark.parametrize(
    ("areas", "given", "gibibytes", "has_room_for_two"),
    [
        (2_000, None, 2.3, True),
        (5_000, None, 2.3, False),
        (20_000, None, 5.5, False),
        (20_000, "2500MB", 2.3, False),
        (100_000, None, 15, False),
    ],
)
def test_the_default_memory_limit_grows_with_the_areas_within_the_machines(
    monkeypatch, areas, given, gibibytes, has_room_for_two
):
    with duckdb.connect(config={"memory_limit": "2500MB"}) as connection:
        monkeypatch.setattr(duckdb, "connect", partial(duckdb.connect, config={"memory_limit": "20GiB"}))
        connection.execute(
            f"create schema raw; create table raw.population as from range({areas}) as t (area)"
        )
        settings = SettingsFile(**{"memory_limit": given} if given else {})
        assert allow_for_many_areas(connection, settings) == has_room_for_two
        assert connection.execute("select current_setting('memory_limit')").fetchone() == (
            f"{gibibytes:.1f} GiB",
        )


def test_models_read_settings_only_where_the_file_reaches_them():
    """The vars of idou.yml arrive after parsing, which is when YAML and config() are rendered."""
    texts = {path: path.read_text("utf-8") for path in (PROJECT / "models").rglob("*.[sy][qm]l")}
    lines = [line for text in texts.values() for line in text.splitlines()]
    assert not [line for line in lines if " var(" in line or ("config(" in line and "setting(" in line)]


@pytest.mark.parametrize(
    ("name", "value", "remedy"),
    [
        ("month", 4.5, "a whole number from 1 to 12"),
        ("month", True, "a whole number"),
        ("month", None, "a whole number"),
        ("month", [4], "a whole number"),
        ("gap", "nan", "a number from 0 to 0.5"),
        ("gap", "0.1; drop table x", "a number"),
        ("cuts", 1, "a list, each item a number"),
        ("cuts", [1, 6], "a list, each item a number"),
        ("curve", "Flat", "Choose from: flat, logistic"),
        ("rounded", 1, "Choose from: true, false"),
        ("zzz", 1, "It has: curve, cuts, gap, month, rounded"),
    ],
)
def test_a_bad_value_is_refused_with_its_remedy(name, value, remedy):
    with pytest.raises(IdouError, match=remedy):
        checked_settings({name: value}, RULES, [])


def test_numbers_that_yaml_takes_for_text_are_numbers():
    given = {"gap": "1e-3", "month": "1e1", "cuts": [0, "5e-1"], "rounded": True}
    assert checked_settings(given, RULES, []) == {
        "gap": 0.001,
        "month": 10,
        "cuts": [0, 0.5],
        "rounded": True,
    }


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"census_month: 4", "indent settings under vars"),
        (b"vars:\n  a: 1\n  a: 2", "line 3: a is given twice"),
        (b"vars:\n\ta: 1", "line 2"),
        (b"vars:\n  a:1", "vars 'a:1' needs pairs"),
        (b"- vars", "not a list of settings"),
        ("# 人口".encode("cp932"), "UTF-8"),
        (b"memory_limit: 4", "Give a size"),
        (b"memory_limit: 0GB", "Give a size"),
        (b"threads: 0", "Write 1 or more"),
        (b"threads: yes", "not a whole number"),
        (b"language: jp", "Write one of: en, ja"),
    ],
)
def test_a_bad_file_is_refused(tmp_path, content, message):
    (tmp_path / "idou.yml").write_bytes(content)
    with pytest.raises(IdouError, match=message):
        read_settings_file(Workspace(tmp_path))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_notepad_saves_it(tmp_path, encoding):
    (tmp_path / "idou.yml").write_bytes("# 設定\r\nvars:\r\nmemory_limit: 1.5 GB\r\n".encode(encoding))
    assert read_settings_file(Workspace(tmp_path)) == SettingsFile(memory_limit="1.5 GB")


def test_a_misnamed_file_is_not_passed_over(tmp_path):
    (tmp_path / "idou.yaml").touch()
    with pytest.raises(IdouError, match="Rename"):
        read_settings_file(Workspace(tmp_path))
