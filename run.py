"""Install idou into .venv and run it, on any system and with nothing to activate.

    python run.py demo          any idou command: init, check, build, report ...
    python run.py test          or test-quick, lint, bench, oldest, install

It may be started with any Python 3, and finds one that idou works on.
"""

from __future__ import annotations

import io
import os
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

PROJECT = Path(__file__).resolve().parent
VENV = Path(os.environ.get("IDOU_VENV") or PROJECT / ".venv").absolute()
VERSIONS = ("3.13", "3.12", "3.11")
PINNED = ["--constraint", "constraints.txt"]

PYTEST = ["python", "-m", "pytest", "--numprocesses", "2", "--dist", "loadfile", "--no-loadscope-reorder"]
QUICK = [
    f"tests/{name}" for name in ("docs", "export", "ipf", "messages", "project", "inputs/test_bad_input.py")
]
# A task's extra dependencies and its commands. Further arguments go to the last.
TASKS: dict[str, tuple[str, list[list[str]]]] = {
    "install": ("", []),
    "test": ("dev", [PYTEST]),
    "test-quick": ("dev", [[*PYTEST, "-m", "not slow", *QUICK]]),
    "bench": ("bench", [["python", "-m", "benchmarks"]]),
    "lint": (
        "dev",
        [
            ["ruff", "check", "."],
            ["ruff", "format", "--check", "."],
            ["mypy"],
            ["lint-imports", "--no-cache"],
            ["sqlfluff", "lint", "--processes", "2", "analyses", "idou/report/queries", "models", "tests"],
            ["npx", "--yes", "@biomejs/biome@2.6.12", "ci", "--error-on-warnings", "idou/report/page"],
        ],
    ),
}


def main(arguments: list[str]) -> None:
    if isinstance(sys.stderr, io.TextIOWrapper) and not sys.stderr.isatty():
        # As idou does, so that a log has one encoding.
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")
    name, *rest = arguments or ["--help"]
    if name == "oldest":
        run_on_oldest_versions()
    elif name in TASKS:
        extra, commands = TASKS[name]
        install(extra)
        for command in commands:
            run(VENV, [*command, *(rest if command is commands[-1] else [])])
    else:
        install("")
        # Not by its script, which has Python's path in UTF-8 whatever the system's encoding.
        run(VENV, ["python", "-P", "-m", "idou", name, *rest], folder=Path.cwd())


def install(extra: str) -> None:
    """Only when the dependencies have changed since the last time."""
    if extra:
        install("dev" if extra == "bench" else "")
    stamp = VENV / f"installed-{extra}".rstrip("-")
    changed = max((PROJECT / name).stat().st_mtime for name in ("pyproject.toml", "constraints.txt"))
    if stamp.exists() and stamp.stat().st_mtime >= changed:
        return
    if not is_fit([str(program(VENV, "python"))]):
        # An environment of another Python must go. Any other folder is not ours to empty.
        clear = ["--clear"] if (VENV / "pyvenv.cfg").exists() else []
        subprocess.run([*find_python(), "-m", "venv", *clear, str(VENV)], check=True)
    print(f"Installing into {VENV} ...", file=sys.stderr)
    pip(VENV, *PINNED, "--editable", f".[{extra}]" if extra else ".")
    point_at_project()
    if extra == "dev":
        # The tests open the published file in the oldest DuckDB that it promises to suit.
        pip(VENV, "--upgrade", "--no-warn-conflicts", "--target", str(VENV / "duckdb-1.1"), "duckdb==1.1.3")
    stamp.touch()


def point_at_project() -> None:
    """pip writes the project's path in UTF-8, and Python before 3.13 reads it in the locale's encoding.
    Under a name such as デスクトップ it then fails to start. The same line in ASCII reads alike in any."""
    for pointer in VENV.glob("[Ll]ib/**/site-packages/_*idou.pth"):
        line = f"import os, sys; sys.path.append(os.fsdecode({os.fsencode(PROJECT)!r}))\n"
        pointer.write_text(line, encoding="ascii")


def run_on_oldest_versions() -> None:
    """The demo and its documents, with each dependency at the floor that pyproject.toml gives it."""
    declared = (
        (PROJECT / "pyproject.toml")
        .read_text(encoding="utf-8")
        .split("\ndependencies = [")[1]
        .split("\n]")[0]
    )
    floors = [f"{name}=={floor}" for name, floor in re.findall(r'"([\w-]+)>=([\d.]+)', declared)]
    with TemporaryDirectory() as folder:
        venv, demo = Path(folder) / "venv", str(Path(folder) / "demo")
        subprocess.run([*find_python(), "-m", "venv", str(venv)], check=True)
        pip(venv, ".", *floors)
        for command in (
            ["--help"],
            ["demo", demo],
            ["report", demo, "--only", "ZZ11"],
            ["export", demo, "--area", "ZZ11"],
        ):
            run(venv, ["idou", *command], folder=Path(folder))


def find_python() -> list[str]:
    """This Python if it will do, else one on the path or known to Windows' launcher."""
    candidates = [[sys.executable]]
    candidates += [
        command for version in VERSIONS for command in ([f"python{version}"], ["py", f"-{version}"])
    ]
    for command in candidates:
        if is_fit(command):
            return command
    sys.exit(
        "idou needs Python 3.11, 3.12 or 3.13, and none was found. Install 3.13 from python.org.\n"
        "idou には Python 3.11～3.13 が必要です。python.org から 3.13 をインストールしてください。"
    )


def is_fit(python: list[str]) -> bool:
    with suppress(OSError):
        asked = [*python, "-c", "import sys; print('%d.%d' % sys.version_info[:2])"]
        answer = subprocess.run(asked, capture_output=True, check=False).stdout
        return answer.decode(errors="replace").strip() in VERSIONS
    return False


def pip(venv: Path, *arguments: str) -> None:
    run(venv, ["python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *arguments])


def run(venv: Path, command: list[str], folder: Path = PROJECT) -> None:
    # The linter of the report's JavaScript comes through Node.js, which is no part of the environment.
    found = shutil.which("npx") if command[0] == "npx" else program(venv, command[0])
    if not found:
        sys.exit("Linting the JavaScript needs npx. Install Node.js.")
    status = subprocess.run([found, *command[1:]], cwd=folder, check=False).returncode
    if status:
        sys.exit(status)


def program(venv: Path, name: str) -> Path:
    return venv / "Scripts" / f"{name}.exe" if os.name == "nt" else venv / "bin" / name


if __name__ == "__main__":
    main(sys.argv[1:])
