"""run.py, as far as it can be tried without installing."""

import os
import subprocess
import sys
import venv

import pytest

import run


def test_another_python_is_found_where_this_one_will_not_do(monkeypatch):
    monkeypatch.setattr(run, "is_fit", lambda command: command == ["py", "-3.12"])
    assert run.find_python() == ["py", "-3.12"]


def test_without_a_python_that_works_one_is_named(monkeypatch):
    monkeypatch.setattr(run, "VERSIONS", ("0.1",))
    with pytest.raises(SystemExit, match=r"Install 3\.13"):
        run.find_python()


def test_this_python_is_fit_and_a_missing_one_is_not():
    assert run.is_fit([sys.executable])
    assert not run.is_fit(["no-such-python"])


def test_a_folder_that_is_no_environment_is_not_cleared(monkeypatch, tmp_path):
    (tmp_path / "notes.txt").touch()
    monkeypatch.setattr(run, "VENV", tmp_path)
    monkeypatch.setattr(
        run, "find_python", lambda: [sys.executable, "-c", "import sys; sys.exit('--clear' in sys.argv)"]
    )
    monkeypatch.setattr(run, "pip", lambda *arguments: None)
    run.install("")
    assert (tmp_path / "installed").exists()


def test_the_environment_finds_a_project_under_a_japanese_name_in_any_locale(monkeypatch, tmp_path):
    project = tmp_path / "デスクトップ"
    project.mkdir()
    (project / "found.py").touch()
    venv.create(project / ".venv", symlinks=True)
    (packages,) = project.glob(".venv/lib/*/site-packages")
    # As pip leaves it.
    (packages / "_idou.pth").write_text(str(project), encoding="utf-8")
    monkeypatch.setattr(run, "PROJECT", project)
    monkeypatch.setattr(run, "VENV", project / ".venv")
    run.point_at_project()
    for locale in ({"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}, {"LC_ALL": "C.UTF-8"}):
        subprocess.run(
            [project / ".venv/bin/python", "-c", "import found"], env=os.environ | locale, check=True
        )
