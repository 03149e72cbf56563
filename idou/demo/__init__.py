"""A fictional country, simulated life by life, so that every method can be checked against the truth."""

from pathlib import Path

from idou.demo.files import write_files
from idou.demo.truth import simulate_truth, write_truth

DEFAULT_SEED = 1985


def write_demo(workspace: Path, seed: int = DEFAULT_SEED) -> None:
    """Write the country's input files to `workspace/data` and its true history to `workspace/truth`."""
    with simulate_truth(seed) as connection:
        write_files(connection, workspace / "data")
        write_truth(connection, workspace / "truth", seed)
