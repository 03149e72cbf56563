"""Individual lives, month by month.

Within a month come births, entries, moves, changes of nationality, exits and deaths, in that order. Each
event records the person as they were just before it. A child takes its mother's nationality, and whoever
enters the country is a new person, even if a citizen.
"""

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from idou.demo import clock
from idou.demo.geography import DISTRICTS
from idou.demo.rates import (
    CITIZEN,
    FEMALE,
    FOREIGN,
    MALE,
    OPEN_AGE,
    PARAMETERS,
    FloatArray,
    YearRates,
    district_shares,
    first_age_shares,
    rates_of,
)

Records = NDArray[np.void]
Indices = NDArray[np.intp]

NONE = -1
CELLS = (2, 2, len(DISTRICTS), OPEN_AGE + 1)  # nationality, sex, district, age

PERSON_FIELDS = (
    "person",
    "born",
    "sex",
    "nationality",
    "district",  # NONE once dead or abroad
    "address",
    "moved_in",  # NONE for those who never moved
    "left_district",  # where a return migrant goes back to
    "left_address",
    "earlier_district",  # at the last census, or at birth if born since; NONE if abroad
    "earlier_address",
)
PERSON = np.dtype([(name, np.int32) for name in PERSON_FIELDS])
_EVENT_FIELDS_OF_PERSON = ("person", "born", "sex", "nationality", "district")
EVENT = np.dtype(
    [(name, np.int32) for name in (*_EVENT_FIELDS_OF_PERSON, "month", "event", "destination", "mother_age")]
)


class Event(IntEnum):
    BIRTH = 0
    DEATH = 1
    MOVE = 2
    ENTRY = 3
    EXIT = 4
    NATURALISATION = 5
    LOSS_OF_CITIZENSHIP = 6


@dataclass
class History:
    """What is kept from the first year on: events, and by year the counts (shaped CELLS) and censuses."""

    events: list[Records] = field(default_factory=list)
    counts: dict[int, Indices] = field(default_factory=dict)
    censuses: dict[int, Records] = field(default_factory=dict)


def simulate(rng: np.random.Generator) -> History:
    country = _Country(rng)
    for year in range(clock.WARM_UP_YEAR, clock.LAST_YEAR + 1):
        rates = rates_of(year)
        for month in range(clock.COUNT_MONTH if year == clock.WARM_UP_YEAR else 1, 13):
            if month == clock.COUNT_MONTH and year >= clock.FIRST_YEAR:
                country.count(year)
            country.live_one_month(rates)
    return country.history


class _Country:
    """Everyone who ever lived here, one row each."""

    def __init__(self, rng: np.random.Generator) -> None:
        self.rng = rng
        self.history = History()
        self.month = clock.month_number(clock.WARM_UP_YEAR, clock.COUNT_MONTH)
        self.people: Records = np.empty(0, PERSON)
        self.size = 0
        self.addresses_used = 0

        foreign = PARAMETERS.first_foreign_share
        shares = np.einsum("n,sa,d->nsda", [1 - foreign, foreign], first_age_shares(), district_shares())
        founders = self._add_strangers(shares, sum(district.first_population for district in DISTRICTS))
        self._remember_residence(founders)

    def count(self, year: int) -> None:
        present = np.flatnonzero(self.people["district"][: self.size] != NONE)
        residents = self.people.take(present)
        age = np.minimum(clock.age_at_count(residents["born"], year), OPEN_AGE)
        cell = np.ravel_multi_index(
            (residents["nationality"], residents["sex"], residents["district"], age), CELLS
        )
        self.history.counts[year] = np.bincount(cell, minlength=np.prod(CELLS)).reshape(CELLS)
        if year in clock.CENSUS_YEARS:
            self.history.censuses[year] = residents
            self._remember_residence(present)

    def live_one_month(self, rates: YearRates) -> None:
        season = PARAMETERS.migration_by_month[self.month % 12]
        self._give_birth(self._draw(rates.birth))
        self._enter(rates.entries)
        self._move(self._draw(rates.move * season), rates.destination_weights)
        self._move_locally(self._draw(rates.local_move * season))
        for event, rate, attribute, outcome in (
            (Event.NATURALISATION, rates.naturalisation, "nationality", CITIZEN),
            (Event.LOSS_OF_CITIZENSHIP, rates.loss_of_citizenship, "nationality", FOREIGN),
            (Event.EXIT, rates.exit, "district", NONE),
            (Event.DEATH, rates.death, "district", NONE),
        ):
            who = self._draw(rate)
            self._record(event, who)
            self.people[attribute][who] = outcome
        self.month += 1

    def _draw(self, rates: FloatArray) -> Indices:
        """Who has the event this month, each with probability 1 - exp(-rate / 12).

        Thinning a Poisson process at the highest rate visits a few per cent of the rows instead of all.
        """
        highest = rates.max()
        candidates = self.rng.integers(self.size, size=self.rng.poisson(self.size * highest / 12))
        rows = self.people.take(candidates)
        age = np.minimum(clock.age_at_event(rows["born"], self.month), OPEN_AGE)
        rate = np.broadcast_to(rates, CELLS)[rows["nationality"], rows["sex"], rows["district"], age]
        happens = (rows["district"] != NONE) & (self.rng.random(len(rows)) * highest < rate)
        return np.unique(candidates[happens])

    def _give_birth(self, mothers: Indices) -> None:
        babies = self._add(len(mothers))
        for inherited in ("nationality", "district", "address"):
            self.people[inherited][babies] = self.people[inherited][mothers]
        is_girl = self.rng.random(len(babies)) < 1 / (1 + PARAMETERS.sex_ratio_at_birth)
        self.people["sex"][babies] = np.where(is_girl, FEMALE, MALE)
        self.people["born"][babies] = self.month
        self._remember_residence(babies)
        mother_age = clock.age_at_event(self.people["born"][mothers], self.month)
        self._record(Event.BIRTH, babies, mother_age=mother_age)

    def _enter(self, yearly_entries: FloatArray) -> None:
        entrants = self._add_strangers(yearly_entries, self.rng.poisson(float(yearly_entries.sum()) / 12))
        self.people["moved_in"][entrants] = self.month
        self._record(Event.ENTRY, entrants)

    def _move(self, movers: Indices, destination_weights: FloatArray) -> None:
        before = self.people.take(movers)
        age = np.minimum(clock.age_at_event(before["born"], self.month), OPEN_AGE)
        cumulative = destination_weights[age, before["district"]].cumsum(axis=1)
        by_gravity = (cumulative > self.rng.random((len(movers), 1)) * cumulative[:, -1:]).argmax(axis=1)

        returns = (before["left_district"] != NONE) & (
            self.rng.random(len(movers)) < PARAMETERS.return_share_of_repeat_moves
        )
        to_old_address = returns & (self.rng.random(len(movers)) < PARAMETERS.old_address_share_of_returns)
        destination = np.where(returns, before["left_district"], by_gravity)
        self._record(Event.MOVE, movers, destination=destination)

        self.people["left_district"][movers] = before["district"]
        self.people["left_address"][movers] = before["address"]
        self.people["district"][movers] = destination
        self._move_locally(movers)
        self.people["address"][movers[to_old_address]] = before["left_address"][to_old_address]

    def _move_locally(self, movers: Indices) -> None:
        self.people["address"][movers] = self._new_addresses(len(movers))
        self.people["moved_in"][movers] = self.month

    def _add(self, count: int) -> Indices:
        added = np.arange(self.size, self.size + count)
        self.size += count
        if self.size > len(self.people):
            self.people = np.concatenate([self.people, np.full(self.size, NONE, PERSON)])
        self.people["person"][added] = added
        return added

    def _add_strangers(self, weights: FloatArray, count: int) -> Indices:
        """People born before this month, spread over CELLS in proportion to the weights."""
        cells = self.rng.choice(weights.size, count, p=weights.ravel() / weights.sum())
        nationality, sex, district, age = np.unravel_index(cells, CELLS)
        added = self._add(count)
        self.people["nationality"][added] = nationality
        self.people["sex"][added] = sex
        self.people["district"][added] = district
        self.people["born"][added] = self.month - 1 - 12 * age - self.rng.integers(12, size=count)
        self.people["address"][added] = self._new_addresses(count)
        return added

    def _new_addresses(self, count: int) -> Indices:
        self.addresses_used += count
        return np.arange(self.addresses_used - count, self.addresses_used)

    def _remember_residence(self, who: Indices) -> None:
        self.people["earlier_district"][who] = self.people["district"][who]
        self.people["earlier_address"][who] = self.people["address"][who]

    def _record(self, event: Event, who: Indices, **details: NDArray[np.integer]) -> None:
        if self.month < clock.month_number(clock.FIRST_YEAR, 1):
            return
        rows = np.full(len(who), NONE, EVENT)
        for name in _EVENT_FIELDS_OF_PERSON:
            rows[name] = self.people[name][who]
        for name, values in {"month": self.month, "event": event.value, **details}.items():
            rows[name] = values
        self.history.events.append(rows)
