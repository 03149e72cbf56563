"""After any fault the published file is the old one or the new one, whole, and the next build succeeds."""

import os
import signal
import subprocess
import sys
from collections import Counter
from functools import partial
from pathlib import Path

import duckdb
import pytest

from tests.support import faults
from tests.support.faults import at
from tests.support.forked import Forked
from tests.support.small_project import FIRST_COUNT as OLD
from tests.support.small_project import contents

NEW = 250


@pytest.fixture
def changed(small):
    small.count(NEW)
    return small


def assert_recovers(workspace, *arguments):
    workspace.succeeds(*arguments)
    assert workspace.people() == NEW
    assert {path.name for path in workspace.root.iterdir()} == {".idou", "data", "idou.duckdb"}
    assert not list(workspace.root.glob(".idou/publishing*"))


@pytest.mark.parametrize("point", [point for point in faults.POINTS if point != "before publishing"])
def test_a_killed_build(changed, point):
    data = contents(changed.root / "data")
    result = changed.build(before=[at(point, faults.signal_self, signal.SIGKILL)])
    assert result.returncode == -signal.SIGKILL
    assert changed.people() == (NEW if point == "after the rename" else OLD)
    assert contents(changed.root / "data") == data
    assert_recovers(changed)


def test_a_selection_does_not_publish_what_a_killed_build_left(changed):
    changed.build(before=[at("before publishing", faults.signal_self, signal.SIGKILL)])
    changed.build("-s", "people+", before=[at("after a model", faults.signal_self, signal.SIGKILL)])
    assert "Not published: people, people_doubled would be" in changed.succeeds("-s", "data_provenance")
    assert changed.people() == OLD
    assert_recovers(changed, "-s", "people+")


def test_an_interrupted_build(changed):
    assert "interrupted" in changed.fails(before=[at("after a model", faults.signal_self, signal.SIGINT)])
    assert_recovers(changed)


FULL_DISKS = {
    "from the start": partial(faults.fill_disk, 4096),
    "while loading": at("before loading", faults.fill_disk, 4096),
    "among the models": at("after a model", faults.fill_disk, 4096),
    "while publishing": at("before publishing", faults.fill_disk, 100_000),
    "at the flush": at("before publishing", faults.refuse_sync),
}


@pytest.mark.parametrize("when", FULL_DISKS)
def test_a_full_disk(changed, when):
    message = changed.fails(before=[FULL_DISKS[when]])
    assert message.count("The disk is full") == 1, message
    assert not list(changed.root.glob(".idou/publishing*"))
    assert_recovers(changed)


def test_a_disk_that_fills_after_the_rename_does_not_deny_the_publishing(changed):
    result = changed.build(before=[at("after the rename", faults.fill_disk, 4096)])
    assert "The disk is full" in result.stderr
    assert "Published" in result.stderr
    assert "Nothing was published" not in result.stderr
    assert changed.people() == NEW


def test_the_second_of_two_builds_is_refused(changed, tmp_path):
    paused = tmp_path / "paused"
    first = changed.start(before=[at("after copying a mart", faults.pause, paused)])
    faults.wait_until(paused.exists)
    try:
        assert "Another build is running" in changed.fails()
    finally:
        paused.unlink()
    assert first.wait().returncode == 0
    assert changed.people() == NEW


@pytest.mark.parametrize("read_only", [True, False])
def test_a_reader_keeps_the_old_file_while_the_new_one_takes_its_place(changed, read_only):
    with duckdb.connect(changed.published, read_only=read_only) as reader:
        changed.succeeds()
        assert reader.execute("select people from people").fetchall() == [(OLD,)]
    assert changed.people() == NEW


def test_a_reader_that_blocks_the_rename(changed):
    assert "another program has it open" in changed.fails(before=[partial(faults.refuse_renames, 1000)])
    # The tables are built, so the smallest selection is enough to publish them.
    assert_recovers(changed, "--select", "data_provenance")


def test_a_reader_that_lets_go_soon_is_waited_for(changed):
    changed.succeeds(before=[partial(faults.refuse_renames, 2)])
    assert changed.people() == NEW


def test_a_crashed_clients_edits_to_the_old_file_do_not_reach_the_new_one(changed):
    crash = "import duckdb, os; c = duckdb.connect('idou.duckdb'); c.sql('delete from people'); os._exit(0)"
    subprocess.run([sys.executable, "-c", crash], cwd=changed.root, check=True)
    assert (changed.root / "idou.duckdb.wal").exists()
    assert_recovers(changed)


DAMAGE = {
    "cut short": lambda content: content[: len(content) // 2],
    "overwritten": lambda content: content[:8] + b"\xa5" * len(content[8:]),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_damage_to_every_private_file_and_the_published_one(small, damage):
    assert any(small.root.glob(".idou/cache/*"))
    (small.root / ".idou" / "build.duckdb.wal").write_bytes(b"not a log" * 100)
    for path in [*filter(Path.is_file, (small.root / ".idou").rglob("*")), small.published]:
        path.write_bytes(DAMAGE[damage](path.read_bytes()))
    small.succeeds()
    assert small.people() == OLD


@pytest.mark.parametrize("harm", [Path.unlink, partial(Path.write_text, data="junk")], ids=["gone", "junk"])
def test_a_selection_does_not_trust_a_lost_build_file(small, harm):
    harm(small.root / ".idou" / "build.duckdb")
    assert "Select +NAME" in small.fails("--select", "people")


def test_inputs_changed_added_and_removed_between_runs(small):
    population = small.root / "data" / "population.csv"
    before = population.stat()
    small.count(NEW)
    # The same size and time, as a restore from a backup can leave them.
    os.utime(population, ns=(before.st_atime_ns, before.st_mtime_ns))
    small.write({"data/population_b.csv": "area,year,count\nB,2020,7\n"})
    small.succeeds()
    assert small.people() == NEW + 7
    population.unlink()
    small.succeeds()
    assert small.people() == 7
    assert small.rows("select name from data_provenance where kind = 'input'") == [("population_b.csv",)]


def test_an_input_saved_during_the_run_is_not_taken_for_its_old_content(changed):
    changed.succeeds(before=[at("before loading", changed.count, 999)])
    assert changed.people() == NEW
    changed.succeeds()
    assert changed.people() == 999
    changed.count(NEW)
    assert_recovers(changed)


def test_an_input_saved_during_a_check_is_not_cached_as_its_old_content(changed):
    assert (
        Forked("idou", "check", changed.root, before=[at("before reading", changed.count, 999)])
        .wait()
        .returncode
        == 0
    )
    changed.count(NEW)
    assert_recovers(changed)


def test_settings_saved_during_the_run_wait_for_the_next(changed):
    changed.succeeds(before=[at("after loading", changed.write, {"idou.yml": "vars: {census_month: 4}"})])
    assert changed.rows("select census_month from people") == [(10,)]
    changed.succeeds()
    assert changed.rows("select census_month from people") == [(4,)]
    (changed.root / "idou.yml").unlink()
    changed.succeeds()
    assert changed.rows("select census_month from people") == [(10,)]


def test_a_build_opens_each_file_and_its_settings_once(changed, tmp_path):
    changed.write({"idou.yml": "threads: 1", "data/population.yml": "priority: 1"})
    changed.succeeds(before=[partial(faults.note_opened_files, tmp_path / "opened")])
    opened = Counter(map(Path, (tmp_path / "opened").read_text("utf-8").splitlines()))
    own = [changed.root / name for name in ("idou.yml", "data/population.csv", "data/population.yml")]
    assert [opened[path] for path in own] == [1, 1, 1]


@pytest.mark.parametrize("command", ["check", "build"])
def test_one_ctrl_c_stops_a_query_that_never_ends(small, command):
    endless = "with recursive t(n) as (select 1 union all select n + 1 from t) select max(n) from t"
    small.write({"data/population.yml": f"query: {endless}"})
    result = Forked("idou", command, small.root, before=[at("in a query", faults.press_ctrl_c_soon)]).wait()
    assert (result.returncode, result.stderr) == (1, "idou was interrupted.\n")


def test_a_question_mark_in_the_path_is_refused_with_its_remedy(small, tmp_path):
    small.root = small.root.rename(tmp_path / "which?")
    assert "has a ? in its path, and DuckDB cannot write there. Rename" in small.fails()
