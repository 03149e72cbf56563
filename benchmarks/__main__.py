"""`make bench`: every measure of speed and memory. Name some of them to run only those."""

import os
import platform
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import builds, goals, indicators, readers, rebuilds

ON_THE_LARGE_COUNTRY: dict[str, Callable[[Path], None]] = {
    "build": builds.full_build,
    "queries": readers.queries,
    "report": readers.report,
    "pandas": indicators.against_pandas,
}
ON_THEIR_OWN: dict[str, Callable[[Path], None]] = {
    "japan": builds.japan,
    "rebuild": rebuilds.prefectures,
    "rebuild-town": rebuilds.municipalities,
    "goals": goals.every_municipality,
    "small-areas": builds.small_areas,
    "growth": builds.growth,
    "forty-years": builds.forty_years,
    "overhead": builds.overhead,
}
MODULES = ("loading", "ipf", "projection", "scales")


def main() -> None:
    known = [*ON_THE_LARGE_COUNTRY, *ON_THEIR_OWN, *MODULES]
    chosen = set(sys.argv[1:] or known)
    if not chosen <= set(known):
        sys.exit(f"Choose from: {', '.join(known)}")
    if chosen & ON_THE_LARGE_COUNTRY.keys():
        chosen.add("build")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}", flush=True)
    with TemporaryDirectory() as folder:
        for name in (name for name in known if name in chosen):
            if name in MODULES:
                subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=False)
            elif name in ON_THEIR_OWN:
                _apart(ON_THEIR_OWN[name], Path(folder))
            else:
                _apart(ON_THE_LARGE_COUNTRY[name], Path(folder) / "large")


def _apart(benchmark: Callable[[Path], None], folder: Path) -> None:
    """A process starts with its parent's peak memory, so this one must stay small."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        pool.submit(benchmark, folder).result()


main()
