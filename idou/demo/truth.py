"""The simulated history as DuckDB tables, from which every input file is one query.

| Table | One row per | Columns |
|---|---|---|
| areas | area | area, name, level, parent, lat, lon |
| distances | pair of different districts | origin, destination, km |
| mortality | year, sex, age to 110 (open) | mx |
| population | year, area, nationality, sex, age to 110 (open) | count, on 1 October, zeros too |
| events | event, in order of time | see `_events` |
| census_persons | census and resident | see `_census_persons` |

All values are true. The `*_known` columns say which of them the country's statisticians were told.
"""

import json
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from idou.demo import clock, geography
from idou.demo.rates import NATIONALITIES, PARAMETERS, SEXES, mortality
from idou.demo.simulation import EVENT, NONE, Event, History, Records, simulate

YEARS = range(clock.FIRST_YEAR, clock.LAST_YEAR + 1)
DISTRICT_CODES = [district.area for district in geography.DISTRICTS]


def simulate_truth(seed: int) -> duckdb.DuckDBPyConnection:
    """Run the simulation and return its tables on a new in-memory connection."""
    # Separate streams, so that a change in what goes unreported does not change anyone's life.
    lives, reporting = np.random.default_rng(seed).spawn(2)
    history = simulate(lives)
    tables = {
        "areas": pa.Table.from_pylist([area._asdict() for area in geography.areas()]),
        "distances": _distances(),
        "mortality": _mortality(),
        "population": _population(history),
        "events": _events(history, reporting),
        "census_persons": pa.concat_tables(
            _census_persons(year, residents, reporting) for year, residents in history.censuses.items()
        ),
    }
    # One thread keeps row order, and so the files' bytes, the same on every run.
    connection = duckdb.connect(config={"threads": 1})
    for name, table in tables.items():
        connection.from_arrow(table).create(name)
    return connection


def write_truth(connection: duckdb.DuckDBPyConnection, folder: Path, seed: int) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    events = connection.sql("select * exclude (age_known) from events")
    events.write_parquet(str(folder / "synthetic_events.parquet"))
    connection.table("population").write_parquet(str(folder / "synthetic_population.parquet"))
    parameters = {
        "seed": seed,
        **asdict(PARAMETERS),
        "census_years": list(clock.CENSUS_YEARS),
        "districts": [district._asdict() for district in geography.DISTRICTS],
    }
    (folder / "synthetic_parameters.json").write_text(
        json.dumps(parameters, indent=2) + "\n", encoding="utf-8", newline="\n"
    )


def _labels(codes: NDArray[np.integer], names: Sequence[str]) -> pa.Array:
    return pa.DictionaryArray.from_arrays(_nullable(codes), names)


def _nullable(values: NDArray[np.integer]) -> pa.Array:
    return pa.array(values, mask=values == NONE)


def _distances() -> pa.Table:
    km = geography.distances_km()
    origin, destination = np.nonzero(km)
    return pa.table(
        {
            "origin": _labels(origin, DISTRICT_CODES),
            "destination": _labels(destination, DISTRICT_CODES),
            "km": km[origin, destination],
        }
    )


def _mortality() -> pa.Table:
    rates = np.stack([mortality(year) for year in YEARS])
    year, sex, age = np.indices(rates.shape, np.int32).reshape(rates.ndim, -1)
    return pa.table(
        {"year": year + clock.FIRST_YEAR, "sex": _labels(sex, SEXES), "age": age, "mx": rates.ravel()}
    )


def _population(history: History) -> pa.Table:
    counts = np.stack([history.counts[year] for year in YEARS])
    year, nationality, sex, district, age = np.indices(counts.shape, np.int32).reshape(counts.ndim, -1)
    return pa.table(
        {
            "area": _labels(district, DISTRICT_CODES),
            "year": year + clock.FIRST_YEAR,
            "nationality": _labels(nationality, NATIONALITIES),
            "sex": _labels(sex, SEXES),
            "age": age,
            "count": counts.ravel(),
        }
    )


def _events(history: History, rng: np.random.Generator) -> pa.Table:
    """A birth describes the child. Area and nationality are those before a move or a change."""
    events = np.concatenate(history.events, dtype=EVENT)
    year = events["month"] // 12
    age_unknown = (
        (events["event"] == Event.DEATH)
        & (year < PARAMETERS.complete_records_year)
        & (rng.random(len(events)) < PARAMETERS.unknown_age_share_of_deaths)
    )
    return pa.table(
        {
            "person": events["person"],
            "year": year,
            "month": events["month"] % 12 + 1,
            "event": _labels(events["event"], [event.name.lower() for event in Event]),
            "area": _labels(events["district"], DISTRICT_CODES),
            "destination": _labels(events["destination"], DISTRICT_CODES),
            "sex": _labels(events["sex"], SEXES),
            "nationality": _labels(events["nationality"], NATIONALITIES),
            "age": clock.age_at_event(events["born"], events["month"]),
            "birth_year": events["born"] // 12,
            "birth_month": events["born"] % 12 + 1,
            "mother_age": _nullable(events["mother_age"]),
            "age_known": ~age_unknown,
        }
    )


def _census_persons(year: int, residents: Records, rng: np.random.Generator) -> pa.Table:
    """Earlier means five years ago, or at birth for the under-fives; earlier_area is null if abroad.

    years_at_address is null for those who have not moved since their birth or the simulation's start.
    """
    never_moved = residents["moved_in"] == NONE
    years_at_address = np.where(never_moved, NONE, clock.age_at_count(residents["moved_in"], year))
    # One draw for both, so that whoever has no nationality on record has no age either.
    identity, duration, earlier_residence = rng.random((3, len(residents)))
    complete = year == PARAMETERS.complete_records_year
    return pa.table(
        {
            "person": residents["person"],
            "year": np.full(len(residents), year, np.int32),
            "area": _labels(residents["district"], DISTRICT_CODES),
            "nationality": _labels(residents["nationality"], NATIONALITIES),
            "sex": _labels(residents["sex"], SEXES),
            "age": clock.age_at_count(residents["born"], year),
            "years_at_address": _nullable(years_at_address),
            "earlier_area": _labels(residents["earlier_district"], DISTRICT_CODES),
            "same_address": residents["address"] == residents["earlier_address"],
            "age_known": complete | (identity >= PARAMETERS.unknown_age_share),
            "nationality_known": complete | (identity >= PARAMETERS.unknown_nationality_share),
            "duration_known": complete | (duration >= PARAMETERS.unknown_residence_share),
            "earlier_residence_known": complete | (earlier_residence >= PARAMETERS.unknown_residence_share),
        }
    )
