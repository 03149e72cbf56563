"""Read and check ten million flow rows, from Parquet and from CSV: python -m benchmarks.loading"""

import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from benchmarks.large_country import Country
from idou.inputs.files import find_files
from idou.inputs.loader import load_inputs
from idou.sql_text import literal


def seconds(work: Callable[[duckdb.DuckDBPyConnection], object]) -> tuple[float, float]:
    """On the clock, and of processor time."""
    with duckdb.connect() as connection:
        clock, processor = time.perf_counter(), time.process_time()
        work(connection)
        return time.perf_counter() - clock, time.process_time() - processor


def load(data: Path, connection: duckdb.DuckDBPyConnection) -> None:
    load_inputs(connection, find_files(data))


def copy_unchecked(data: Path, suffix: str, connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute(f"create table flows as from {literal(str(data / f'flows*.{suffix}'))}")


def main() -> None:
    with TemporaryDirectory() as folder:
        rows = Country().write(Path(folder))
        folders = {"parquet": Path(folder, "data"), "csv": Path(folder, "csv")}
        folders["csv"].mkdir()
        for path in folders["parquet"].iterdir():
            duckdb.read_parquet(str(path)).write_csv(str(folders["csv"] / f"{path.stem}.csv"))
        print(f"{rows:,} synthetic flow rows, with the country's other tables")
        for suffix, data in folders.items():
            clock, processor = seconds(partial(load, data))
            _, bare = seconds(partial(copy_unchecked, data, suffix))
            print(
                f"{suffix:8}{clock:5.1f} s, {processor:5.1f} s of processor time,"
                f" {processor / bare:.1f} times DuckDB's unchecked copy of the flows"
            )


if __name__ == "__main__":
    main()
