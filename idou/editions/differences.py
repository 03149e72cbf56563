"""What differs between two editions, as tables for a reader."""

from collections.abc import Iterator
from typing import NamedTuple

from idou.editions.contents import Contents, Figure, Key
from idou.messages import Message, say

# The figures in their order, with the decimals to which they are quoted and compared.
DECIMALS = {
    "population": 0, "natural_change": 0, "social_change": 0, "fertility": 2, "tnmr": 1, "projected": 0,
    "share_65_up": 1, "households": 0, "scenario": 0, "goal": 1,
}  # fmt: skip
MOST_AREAS = 10
ABSENT = "—"


class Section(NamedTuple):
    title: Message
    # Each row has its labels, then the kept value and today's.
    labels: list[str]
    rows: list[list[str]]


def differences(kept: Contents, now: Contents, area: str | None) -> list[Section]:
    sections = [
        Section(say("editions.files"), ["file", "change"], list(_files(kept, now))),
        Section(say("editions.settings"), ["setting"], list(_settings(kept, now))),
        Section(say("editions.assumptions"), ["scenario"], list(_assumptions(kept, now))),
        *_figures(kept, now, area),
    ]
    return [section for section in sections if section.rows]


def _changed(kept: Contents, now: Contents, *kinds: str) -> Iterator[tuple[str, str, str | None, str | None]]:
    for kind, name in sorted(key for key in {*kept.provenance, *now.provenance} if key[0] in kinds):
        before, after = (each.provenance.get((kind, name)) for each in (kept, now))
        if before != after:
            yield kind, name, before, after


def _files(kept: Contents, now: Contents) -> Iterator[list[str]]:
    for _, name, before, after in _changed(kept, now, "input"):
        change = "changed" if before and after else "added" if after else "removed"
        yield [name, str(say(f"editions.file.{change}")), (before or ABSENT)[:8], (after or ABSENT)[:8]]


def _settings(kept: Contents, now: Contents) -> Iterator[list[str]]:
    for kind, name, before, after in _changed(kept, now, "setting", "version", "code"):
        if kind == "code":
            yield [str(say("build.the_code")), (before or ABSENT)[:8], (after or ABSENT)[:8]]
        # A setting that only one release has, and at its default, is nobody's choice.
        elif None not in (before, after) or name not in kept.default_settings | now.default_settings:
            yield [name, before or ABSENT, after or ABSENT]


def _assumptions(kept: Contents, now: Contents) -> Iterator[list[str]]:
    yield from (
        [name, words, ABSENT] for name, words in kept.assumptions if (name, words) not in now.assumptions
    )
    yield from (
        [name, ABSENT, words] for name, words in now.assumptions if (name, words) not in kept.assumptions
    )


def _figures(kept: Contents, now: Contents, chosen: str | None) -> Iterator[Section]:
    """Those of one area: the chosen one, or else the largest in which any changed, and then a few others."""
    areas = kept.areas | now.areas
    changes = {area: _changes(kept, now, area) for area in ([chosen] if chosen else areas)}
    changed = sorted((area for area in changes if changes[area]), key=lambda area: (areas[area].depth, area))
    if not changed:
        return
    rows = [_row(key, *pair) for key, pair in changes[changed[0]].items()]
    yield Section(say("editions.figures", area=areas[changed[0]].name), ["figure", "year"], rows)
    largest = {area: _largest(changes[area]) for area in changed[1:]}
    ranked = sorted(largest, key=lambda area: -_relative(*changes[area][largest[area]]))[:MOST_AREAS]
    rows = [
        [f"{area} {areas[area].name}", *_row(largest[area], *changes[area][largest[area]])] for area in ranked
    ]
    yield Section(
        say("editions.areas", count=len(largest), shown=len(ranked)), ["area", "figure", "year"], rows
    )


Pair = tuple[Figure | None, Figure | None]


def _changes(kept: Contents, now: Contents, area: str) -> dict[Key, Pair]:
    before, after = kept.figures.get(area, {}), now.figures.get(area, {})
    places = list(DECIMALS)
    keys = sorted({*before, *after}, key=lambda key: (places.index(_kind(key)), key.figure, key.year or 0))
    pairs = {key: (before.get(key), after.get(key)) for key in keys}
    return {key: pair for key, pair in pairs.items() if _rounded(key, pair[0]) != _rounded(key, pair[1])}


def _largest(changes: dict[Key, Pair]) -> Key:
    """Of a population, if any changed: a small rate or balance can change many times over."""
    are_people = ("population", "projected", "scenario")
    return max(
        changes,
        key=lambda key: (None not in changes[key], _kind(key) in are_people, _relative(*changes[key])),
    )


def _relative(before: Figure | None, after: Figure | None) -> float:
    return abs(after.value - before.value) / max(abs(before.value), 1) if before and after else 0


def _kind(key: Key) -> str:
    return key.figure.partition(" ")[0]


def _rounded(key: Key, figure: Figure | None) -> float | None:
    return round(figure.value, DECIMALS[_kind(key)]) if figure else None


def _row(key: Key, before: Figure | None, after: Figure | None) -> list[str]:
    kind, _, name = key.figure.partition(" ")

    def shown(figure: Figure | None) -> str:
        number = f"{figure.value:,.{DECIMALS[kind]}f}" if figure else ABSENT
        return f"{number} ({figure.basis})" if figure and figure.basis else number

    old, new = _rounded(key, before), _rounded(key, after)
    gap = "" if old is None or new is None else f"{new - old:+,.{DECIMALS[kind]}f}"
    return [
        str(say(f"editions.figure.{kind}", name=name)),
        str(key.year or ""),
        shown(before),
        shown(after),
        gap,
    ]
