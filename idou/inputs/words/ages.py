"""The many ways in which people write an age, and what a run of ages shows that no one of them does."""

import re
from collections import Counter
from itertools import pairwise

from idou.inputs.words.languages import age_words
from idou.inputs.words.text import plain

OLDEST_AGE = 130
# A run in unknown words that gets this far is of ages, and not of rooms or children.
OLD = 60
# Hardly anyone is older, so a run of ages that ends here or later has everyone.
GREAT_AGE = 105

_YEARS = rf"(?:\ ?(?:{age_words('years')})(?![a-z]))"
_OR_MORE = rf"\ ?(?:{age_words('or_more')})"
# With Eurostat's codes: Y_LT5, Y5-9, Y_GE85, and SDMX's Y5T9.
AGE = re.compile(
    rf"""(?:(?:{age_words("before")})\ ?|y(?=\d))?(?:
        (?:(?:{age_words("under")}|y\ lt)\ ?|<)(?P<under>\d{{1,3}}){_YEARS}?
        | y\ ge(?P<at_least>\d{{1,3}})
        | (?P<first>\d{{1,3}})(?:\.0+)?{_YEARS}?(?:
            \ ?(?:{age_words("short_of")})\ ?(?P<short_of>\d{{1,3}}){_YEARS}?
            | (?:--?|\ ?(?:{age_words("to")})\ ?|t|\ )(?P<last>\d{{1,3}}){_YEARS}?
            | {_OR_MORE}(?P<below>\d{{1,3}}){_YEARS}(?:{age_words("below")})
            | (?P<open>\+|-(?!\w)|{_OR_MORE}){_YEARS}?
            | (?P<less>{age_words("below")}) | \ ?(?P<at_most>{age_words("at_most")})
        )?
    )(?![\d年月])""",
    re.VERBOSE | re.ASCII,
)
_PARSED = re.compile(r"(\d{1,3})(?:-(\d{1,3})|(\+))?", re.ASCII)
_END = OLDEST_AGE + 1
_NUMBER = re.compile(r"\d+")
Span = tuple[int, int | None]


def age_range(match: re.Match[str]) -> Span:
    """First and last age of a match of `AGE`. The last is None when the group is open."""
    if match["under"] or match["less"]:
        return 0, int(match["under"] or match["first"]) - 1
    if match["at_least"]:
        return int(match["at_least"]), None
    first = int(match["first"])
    if match["at_most"]:
        return 0, first
    if end := match["below"] or match["short_of"]:
        return first, int(end) - 1
    return first, None if match["open"] else int(match["last"] or first)


def written(first: int, last: int | None) -> str:
    return f"{first}+" if last is None else f"{first}-{last}" if first < last else str(first)


def short_of_their_ends(labels: list[str]) -> dict[str, str]:
    """In 0-5, 5-10, 10-15, each group ends before the next one starts."""
    spans = {label: age_range(match) for label in labels if (match := AGE.fullmatch(plain(label)))}
    # "Under 5" says where it ends.
    ranges = {
        label: (first, last)
        for label, (first, last) in spans.items()
        if last and last > first and str(last) in _NUMBER.findall(re.sub(r"\b0+(?=\d)", "", plain(label)))
    }
    starts = {first for first, _ in spans.values()}
    joined = sum(last in starts for _, last in ranges.values())
    # In 0-1, 1-2, 2-3, the age after a group's second number starts a group too.
    are_single = all(last == first + 1 for first, last in ranges.values())
    is_shared = all(
        (last in starts or last > max(starts)) and (are_single or last + 1 not in starts)
        for _, last in ranges.values()
    )
    if joined < 2 or not is_shared:
        return {}
    return {label: written(first, last - 1) for label, (first, last) in ranges.items()}


def from_lower_bounds(labels: list[str], ends_open: bool) -> dict[str, str]:
    """0, 5, 10 ... and 0, 1, 5, 10 ..., with no age between, are where groups start."""
    spans = {label: age_range(match) for label in labels if (match := AGE.fullmatch(plain(label)))}
    single = {first: label for label, (first, last) in spans.items() if first == last}
    bounds = sorted({first for first, _ in spans.values()})
    steps = {after - before for before, after in pairwise(bound for bound in bounds if bound != 1)}
    is_bare = all(last is None or last == first for first, last in spans.values())
    if len(single) < 4 or steps not in ({5}, {10}) or not is_bare or bounds[0] not in (0, 10, 15):
        return {}
    ends = [*(bound - 1 for bound in bounds[1:]), None if ends_open else bounds[-1] + min(steps) - 1]
    return {
        single[first]: written(first, last)
        for first, last in zip(bounds, ends, strict=True)
        if first in single
    }


def with_open_end(labels: list[str]) -> dict[str, str]:
    """The last of many ages, if it is a great one."""
    spans = {age_range(match): label for label in labels if (match := AGE.fullmatch(plain(label)))}
    first, last = max(spans, key=lambda span: (span[1] is None, span[1] or 0), default=(0, None))
    is_end = last is not None and GREAT_AGE <= last <= OLDEST_AGE and len(spans) > 10
    return {spans[first, last]: written(first, None)} if is_end and first >= GREAT_AGE - 5 else {}


def in_any_words(labels: list[str], are_ages: bool) -> dict[str, str]:
    """Ages by their numbers: they rise from 0, each goes on from the last, and most share their words.

    Labels with no number are not among them. With `are_ages`, a name has vouched for the run.
    """
    numbers = {label: [*map(int, _NUMBER.findall(plain(label)))] for label in labels}
    run = [(label, found) for label, found in numbers.items() if found]
    forms = [_NUMBER.sub("#", plain(label)) for label, _ in run]
    if len(run) < 3 or any(len(found) > 2 or found[-1] > OLDEST_AGE for _, found in run):
        return {}
    ((form, times),) = Counter(forms).most_common(1)
    # Few labels differ: the first, the last, and a singular.
    if form == "#" or times < max(len(run) - 3, 2):
        return {}
    starts = [found[0] for _, found in run]
    if forms[0] != form and len(run[0][1]) == 1 and starts[0] == starts[1]:
        starts[0] = 0
    ends = [found[1] - after for (_, found), after in zip(run, starts[1:], strict=False) if len(found) == 2]
    is_rising = all(before < after for before, after in pairwise(starts))
    is_whole = set(ends) in ({0}, {-1}) if ends else starts == list(range(starts[0], starts[-1] + 1))
    if not (is_rising and is_whole and (are_ages or (starts[0] == 0 and starts[-1] >= OLD))):
        return {}
    final = run[-1][1]
    last = final[1] - (ends[:1] == [0]) if len(final) == 2 else final[0] if forms[-1] == form else None
    lasts = [*(after - 1 for after in starts[1:]), last]
    return {label: written(first, end) for (label, _), first, end in zip(run, starts, lasts, strict=True)}


def age_bounds(label: str) -> tuple[int | None, int | None]:
    """First and last age of a parsed label. The last is None when open; both when it names no ages."""
    match = _PARSED.fullmatch(label)
    if not match:
        return None, None
    return int(match[1]), None if match[3] else int(match[2] or match[1])


def finest_groups(labels: list[str], whole_only: bool = False) -> list[str]:
    """The groups that cover the most ages without overlapping, and of those the most groups."""
    starting: dict[int, list[tuple[int, str]]] = {}
    for label in labels:
        first, last = age_bounds(label)
        starting.setdefault(first or 0, []).append((_END if last is None else last + 1, label))
    # For each age, the best choice from there on: years covered, number of groups, the groups.
    best: dict[int, tuple[int, int, list[str]]] = {_END: (0, 0, [])}
    for age in reversed(range(_END)):
        options = [
            (best[end][0] + end - age, best[end][1] + 1, [label, *best[end][2]])
            for end, label in starting.get(age, [])
        ]
        best[age] = max([best[age + 1], *options])
    covered, _, groups = best[0]
    return groups if covered == _END or not whole_only else []


def out_of_step(labels: list[str]) -> list[str]:
    """The groups that overlap so that some ages are lost whichever are kept, as 0-5 and 5-9 do."""

    def years(label: str) -> set[int]:
        first, last = age_bounds(label)
        return set(range(first or 0, _END if last is None else last + 1))

    covered = {age for group in finest_groups(labels) for age in years(group)}
    odd = [years(label) for label in labels if not years(label) <= covered]
    return [label for label in labels if any(years(label) & each for each in odd)]
