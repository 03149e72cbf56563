"""On which day a table's people were counted, and how."""

from collections import Counter

from idou.inputs.formats.cube import Axis, Cube
from idou.inputs.problems import Note, Problem, refusal
from idou.inputs.roles.around import VAGUE, all_said, day_of, spoken
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import file_of, stem_of
from idou.inputs.words.dates import are_year_ends, are_year_spans, read_date
from idou.inputs.words.days import day_in, month_named
from idou.inputs.words.languages import says
from idou.messages import say


def set_day_and_kind(cube: Cube, known: Knowledge, reading: Reading, problems: list[Problem]) -> None:
    measure, is_official = cube.constants.get("measure", ""), known.office.labels_are_known
    counted = [table.name for table in known.tables] or set(spoken(cube, "measure")) - VAGUE or [measure]
    has_population = "population" in counted
    day = day_in(cube.title) if measure == "foreign_residents" and not known.tables else None
    if day and day.month != 12 and not spoken(cube, "year"):
        problems.append(Problem(cube.source, cube.line, say("inputs.not_year_end", month=day.month)))
    cube.month, cube.is_dated = known.terms.month, bool(cube.axis("year") or spoken(cube, "year"))
    if not known.tables and not is_official:
        for axis in (axis for axis in cube.axes if axis.meanings and axis.role in (None, "time")):
            _simplify_dates(axis, cube.source, has_population or bool(problems))
        cube.month = _counted_month(cube, known, reading) if has_population else None
    if has_population and not is_official:
        _tell_of_days(cube, known, reading)
        _set_kind(cube, known, reading)


def _simplify_dates(axis: Axis, source: str, has_population: bool) -> None:
    """A population's quarter is its first month. 2009-10 is a year, and for events so is 31 December."""
    texts = axis.texts
    dated = {n: dict(facets) for n, facets in enumerate(axis.meanings) if facets and read_date(texts[n])}
    if (quarters := [texts[n] for n in dated if "quarter" in dated[n]]) and not has_population:
        raise refusal(source, None, say("inputs.quarters_of_events", labels=quarters))
    monthly = [texts[n] for n in dated if "month" in dated[n]]
    are_years = (len(dated) > 1 and are_year_spans(monthly)) or (
        not has_population and are_year_ends(monthly)
    )
    for number, facets in dated.items():
        if "quarter" in facets:
            facets["month"] = str(3 * int(facets.pop("quarter")) - 2)
        elif are_years:
            facets.pop("month", None)
        axis.meanings[number] = facets


def _counted_month(cube: Cube, known: Knowledge, reading: Reading) -> int | None:
    """Of several counts a year, the month that stands for it: the survey's, or else the commonest."""
    months = Counter(int(facets["month"]) for facets in all_said(cube) if "month" in facets)
    month = known.side.month or month_named(cube.period) or known.terms.month
    if months and month not in months:
        month = min(months, key=lambda each: (-months[each], each))
    if len(months) > 1:
        reading.details.append(say("inputs.month_chosen", month=month, side=known.side.path(cube.source)))
    if month:
        message = say("inputs.reference_month", source=file_of(cube.source), month=month)
        reading.notes.append(Note("note", message))
    return month


def _tell_of_days(cube: Cube, known: Knowledge, reading: Reading) -> None:
    if not known.town:
        return
    if not (cube.days or cube.is_dated) and (titled := day_of(cube, known)) and titled.month:
        cube.days = [titled]
    for year, month, day in cube.days:
        message = say("inputs.counted_on", source=cube.source, month=month, day=day)
        reading.notes.append(Note("note", message, year=year))


def _set_kind(cube: Cube, known: Knowledge, reading: Reading) -> None:
    """With no word of it, a town counts from its register, an office estimates, and one's own is a census."""
    is_labelled = spoken(cube, "kind") or cube.axis("kind")
    if is_labelled or "kind" in known.terms.constants or (known.tables and "kind" in cube.constants):
        return
    words = f"{cube.title} {cube.heading} {stem_of(cube.source)}"
    kinds = [kind for kind in ("estimate", "register", "census") if says(kind, words) and not known.tables]
    stated = known.town.kind if known.town else known.stated_kind or (kinds[0] if len(kinds) == 1 else None)
    if stated:
        cube.constants["kind"] = stated
        reading.details += [] if known.tables else [say("inputs.from_title", column="kind", value=stated)]
    elif known.town or not known.tables:
        cube.constants["kind"] = cube.assumed_kind = "register" if known.town else "estimate"
        code = "inputs.register_assumed" if known.town else "inputs.estimate_assumed"
        reading.warn(cube.source, say(code, **known.about(cube.source)))
