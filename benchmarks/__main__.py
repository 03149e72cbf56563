"""`make bench`: every measure of speed and memory. Name some of them to run only those."""

import os
import platform
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import builds, first_builds, goals, indicators, readers, rebuilds
from benchmarks.measure import run
from benchmarks.workspaces import three_rows

ON_THE_LARGE_COUNTRY: dict[str, Callable[[Path], None]] = {
    "build": first_builds.large_country,
    "queries": readers.queries,
    "report": readers.report,
    "pandas": indicators.against_pandas,
}
ON_THEIR_OWN: dict[str, Callable[[Path], None]] = {
    "small": first_builds.small,
    "japan": first_builds.japan,
    "given-rates": first_builds.given_rates,
    "rebuild": rebuilds.prefectures,
    "rebuild-town": rebuilds.municipalities,
    "goals": goals.every_municipality,
    "small-areas": partial(first_builds.areas, 2_000),
    "many-areas": partial(first_builds.areas, 20_000),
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
        # The builds that are timed find the machine's cache as one earlier build has left it.
        os.environ["IDOU_CACHE"] = str(Path(folder, "cache"))
        if chosen - set(MODULES):
            run("idou", "build", workspace=three_rows(Path(folder, "earlier")))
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
