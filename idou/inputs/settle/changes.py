"""Boundary changes: where the people of each old area belong today."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Problem
from idou.inputs.queries import Queries
from idou.inputs.settle.directory import Directory
from idou.inputs.spec.reading import Gazetteer
from idou.messages import say

sql = Queries(__file__)
SHARE_TOLERANCE = 0.001


@dataclass
class Changes:
    # By old area and year, the share that went to each area. An area that goes on keeps a share itself.
    events: dict[str, dict[int, dict[str, float]]] = field(default_factory=lambda: defaultdict(dict))
    # Old areas whose change comes from a census table, and not from the user.
    implied: set[str] = field(default_factory=set)

    @cached_property
    def gains(self) -> dict[str, list[int]]:
        """The years in which each area took in another."""
        years = defaultdict(list)
        for old, events in self.events.items():
            for year, shares in events.items():
                for new in shares.keys() - {old}:
                    years[new].append(year)
        return dict(years)

    @cached_property
    def ends(self) -> dict[str, int]:
        """The areas that no longer exist, with their last year."""
        last = {old: max(events) for old, events in self.events.items()}
        return {
            old: year
            for old, year in last.items()
            if old not in self.events[old][year] and year >= max(self.gains.get(old, [year]))
        }

    @property
    def areas(self) -> set[str]:
        return {*self.events, *self.gains}

    def today(self, area: str, year: int) -> dict[str, float]:
        """The share of an area's count for a year that each of today's areas gets."""
        later = [when for when in self.events.get(area, {}) if when > year or when == self.ends.get(area)]
        if not later:
            return {area: 1.0}
        when = min(later)
        shares: defaultdict[str, float] = defaultdict(float)
        for new, share in self.events[area][when].items():
            for last, part in self.today(new, when).items():
                shares[last] += share * part
        return dict(shares)

    def existed(self, area: str, year: int, first_counted: int | None) -> bool:
        """Whether the area must have a count for that year. In the year of a change, none must."""
        if self.ends.get(area, year + 1) <= year or year in self.gains.get(area, []):
            return False
        born = min((when for when in self.gains.get(area, []) if when > year), default=None)
        goes_on = born is None or area in self.events.get(area, {}).get(born, {})
        return goes_on or (first_counted is not None and born is not None and first_counted < born)


def read_changes(
    connection: DuckDBPyConnection, gazetteers: list[Gazetteer], directory: Directory
) -> tuple[Changes, list[Problem]]:
    changes = Changes()
    places: dict[tuple[str, int], tuple[str, int]] = {}
    for old, new, year, share, file, line in sql.run(connection, "changes"):
        changes.events[old].setdefault(year, {}).update({new: share} if share else {})
        places.setdefault((old, year), (file, line))
    problems = []
    for (old, year), (file, line) in places.items():
        shares = changes.events[old][year]
        total = sum(shares.values())
        if abs(total - 1) > SHARE_TOLERANCE:
            problems.append(Problem(file, line, say("inputs.shares", area=old, year=year, total=total)))
        else:
            changes.events[old][year] = {new: share / total for new, share in shares.items()}
    if not problems:
        _add_implied(changes, gazetteers, directory)
        problems = [
            Problem(*places[old, changes.ends[old]], say("inputs.change_cycle", area=old))
            for old in changes.ends
            if old not in changes.implied and _returns(changes, old)
        ]
    return Changes() if problems else changes, problems


def _add_implied(changes: Changes, gazetteers: list[Gazetteer], directory: Directory) -> None:
    """A census lists former municipalities under their successors. They matter if the data has some."""
    own = {new for events in changes.events.values() for shares in events.values() for new in shares}
    own |= {*changes.events, *directory.listed}
    for old, (new, year) in directory.country.new_codes().items():
        if old not in own and {old, new} <= directory.areas.keys():
            changes.events[old][year] = {new: 1.0}
            changes.implied.add(old)
    for gazetteer in sorted(gazetteers, key=lambda gazetteer: -gazetteer.year):
        formers = gazetteer.successors
        needed = {new for old, new in formers.items() if old in directory.areas and old not in own}
        for old, new in formers.items():
            is_unsaid = old not in own and old not in changes.events
            if new in needed and is_unsaid and old != new and new not in changes.implied:
                changes.events[old][gazetteer.year] = {new: 1.0}
                changes.implied.add(old)


def _returns(changes: Changes, start: str) -> bool:
    seen: set[str] = set()
    reached = {start}
    while reached:
        ended = reached & changes.ends.keys()
        reached = {new for old in ended for new in changes.events[old][changes.ends[old]]} - seen
        seen |= reached
    return start in seen
