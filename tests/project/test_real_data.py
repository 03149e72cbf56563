"""The manifest of the real data, and what a test run says when some of that data is absent."""

import hashlib
import os
import re
import subprocess
import sys

import pytest

from tests import support
from tests.support import MANIFEST, PROJECT, SHARED_DATA

FORMS = ("as published", "as downloaded", "edited", "reshaped", "transcribed", "written for the tests")
BOMBAY = "reference/bombay_1951"
TINY_TESTS = f"""
import pytest
from tests.support import files_of, real_data

@pytest.fixture(scope="session")
def shared():
    return files_of("{BOMBAY}")

def test_present():
    real_data("{BOMBAY}/input.csv")

@pytest.mark.parametrize("number", [1, 2])
def test_partly_present(shared, number):
    pass

def test_browser():
    pytest.skip("Chromium is not installed")

def test_other_reason():
    pytest.skip("only on Windows")
"""


def run_pytest(folder, data, *arguments):
    """The lines of a run that passes."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
    environment |= {"IDOU_SHARED_DATA": str(data), "PYTHONPATH": str(PROJECT)}
    command = [sys.executable, "-m", "pytest", "-ra", "--color=no", "-p", "no:cacheprovider", *arguments]
    result = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout.splitlines()


@pytest.fixture
def partial(tmp_path):
    """A folder of real data with one of Bombay's two files."""
    (tmp_path / "data" / BOMBAY).mkdir(parents=True)
    (tmp_path / "data" / BOMBAY / "input.csv").touch()
    return tmp_path / "data"


@pytest.fixture
def run_tiny(tmp_path, partial):
    (tmp_path / "pytest.ini").touch()
    (tmp_path / "tests" / "towns").mkdir(parents=True)
    (tmp_path / "tests" / "towns" / "test_tiny.py").write_text(TINY_TESTS)
    return lambda *arguments: run_pytest(tmp_path, partial, "-p", "tests.support.unchecked", *arguments)


def test_the_manifest_describes_each_file_once():
    assert len({row["file"] for row in MANIFEST}) == len(MANIFEST)
    for row in MANIFEST:
        assert list(row) == ["file", "publisher", "table", "where", "form", "sha256"], row
        assert all(row.values()) and row["form"].startswith(FORMS), row
        assert re.fullmatch("[0-9a-f]{64}", row["sha256"]), row


def test_the_files_that_are_present_have_their_checksums():
    present = [row for row in MANIFEST if (SHARED_DATA / row["file"]).is_file()]
    if not present:
        pytest.skip("no file of tests/real_data.csv is present")
    different = [
        f"{row['file']} ({row['form']})"
        for row in present
        if hashlib.sha256((SHARED_DATA / row["file"]).read_bytes()).hexdigest() != row["sha256"]
    ]
    assert not different, "\n".join(["The tests' figures come from other versions of:", *different])


@pytest.mark.parametrize("name", ["japan/tidy/unlisted.csv", "japan/tid", "unlisted"])
def test_a_path_that_is_not_listed_is_an_error_even_without_the_data(name, tmp_path, monkeypatch):
    monkeypatch.setattr(support, "SHARED_DATA", tmp_path / "absent")
    with pytest.raises(LookupError, match=r"not in tests/real_data\.csv"):
        support.real_data(name)


def test_a_folder_gives_only_its_listed_files(partial, monkeypatch):
    monkeypatch.setattr(support, "SHARED_DATA", partial)
    for name in ("expected_migest.csv", ".DS_Store"):
        (partial / BOMBAY / name).touch()
    assert set(support.files_of(BOMBAY)) == {"input.csv", "expected_migest.csv"}


def test_a_run_with_some_of_the_files_ends_with_what_it_did_not_check(run_tiny, partial):
    lines = run_tiny("-p", "no:xdist")
    assert any(line.endswith(f"no real data: {BOMBAY}/expected_migest.csv") for line in lines)
    assert lines[-9:-1] == [
        "2 tests were skipped for lack of real data, so their published figures were NOT checked.",
        "  Tests: towns (2)",
        f"  Data: {BOMBAY}",
        "  Publishers: the R package migest",
        "tests/real_data.csv says where to get each file, and which are not public in this form.",
        f"Put them in the folder that IDOU_SHARED_DATA names, now {partial}",
        "1 test was skipped for lack of Chromium, so the report was NOT checked in a browser.",
        "  Tests: towns (1)",
    ]
    assert "1 passed, 4 skipped" in lines[-1]


def test_a_run_that_lacks_nothing_says_nothing_more(run_tiny):
    lines = run_tiny("-k", "test_present or test_other_reason")
    assert "not checked" not in "".join(lines).lower()


@pytest.mark.slow
def test_the_projects_own_run_says_so_once_from_its_workers(tmp_path):
    test = "tests/ipf/test_kernel.py::test_published_cases"
    lines = run_pytest(PROJECT, tmp_path / "absent", "--numprocesses", "2", test)
    assert sum("1 test was skipped for lack of real data" in line for line in lines) == 1
    assert "  Data: reference/ipf" in lines
    assert "1 skipped" in lines[-1]
