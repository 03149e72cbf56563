"""Print a page to PDF with the browser that is installed."""

import os
import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from idou.errors import IdouError
from idou.messages import say

NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "microsoft-edge",
    "msedge",
)
# Windows and macOS keep their browsers off the path.
FOLDERS = ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
IN_FOLDERS = ("Microsoft/Edge/Application/msedge.exe", "Google/Chrome/Application/chrome.exe")
APPLICATIONS = ("Google Chrome", "Microsoft Edge", "Chromium")
FLAGS = (
    "--headless", "--disable-gpu", "--no-first-run", "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
    "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-extensions",
)  # fmt: skip
LONGEST_WAIT = 120


def find_browser(target: Path) -> str:
    places = [Path(os.environ[name], each) for name in FOLDERS if name in os.environ for each in IN_FOLDERS]
    places += [Path(f"/Applications/{name}.app/Contents/MacOS/{name}") for name in APPLICATIONS]
    chosen = os.environ.get("IDOU_BROWSER")
    for candidate in [chosen] if chosen else [*NAMES, *map(str, places)]:
        if found := shutil.which(candidate):
            return found
    raise IdouError(say("report.no_browser", page=target.with_suffix(".html")))


def printed(browser: str, page: str, target: Path) -> bytes:
    # Chromium will not start as root with its sandbox.
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        source, result = Path(folder, "report.html"), Path(folder, "report.pdf")
        source.write_text(page, encoding="utf-8")
        files = [f"--user-data-dir={Path(folder, 'profile')}", f"--print-to-pdf={result}", source.as_uri()]
        try:
            ended = subprocess.run(
                [browser, *FLAGS, *as_root, *files], capture_output=True, timeout=LONGEST_WAIT, check=False
            )
            cause = ended.stderr.decode(errors="replace").strip().rpartition("\n")[2] or str(ended.returncode)
        except (OSError, subprocess.TimeoutExpired) as error:
            cause = type(error).__name__
        if not result.exists():
            page_file = target.with_suffix(".html")
            raise IdouError(say("report.browser_failed", browser=browser, cause=cause, page=page_file))
        return result.read_bytes()
