"""The report as one HTML file: its frame, its script, and every figure's text and numbers."""

import base64
import gzip
import json
import re
from collections import defaultdict
from html import escape
from itertools import groupby
from string import Template
from typing import Any

import vl_convert

from idou.messages import current_language, say
from idou.report import charts
from idou.report.contents import Area, Contents
from idou.report.figures import Figure
from idou.report.maps import Map
from idou.report.markup import figure_html, said
from idou.report.outline import FOLDER, Definition, definitions

PAGE = FOLDER / "page"
# In the order that they import one another.
SCRIPTS = ("store", "charts", "save", "figures", "search", "main")
SCRIPT_WORDS = (
    "title",
    "no_match",
    "not_found",
    "failed",
    "save_as",
    "scroll",
    "not_for_area",
    "synthetic_short",
    "unit",
)
SCRIPT_VALUES = ("name", "format", "unit", "code")
# The browser unpacks only the packs that it draws from. Larger ones compress better, and open more slowly.
KEYS_IN_A_PACK = 60


def page(contents: Contents, opening: Area, *, has_script: bool = True) -> str:
    """One area's figures stand in the page, which needs no script. Of many areas, the script puts them in."""
    is_whole = len(contents.areas) == 1
    sections = {
        section: "".join(_written(contents, opening, each) if is_whole else "" for each in own)
        for section, own in groupby(_shown(contents), lambda definition: definition.section)
    }
    if is_whole:
        sections = {section: body for section, body in sections.items() if body}
    return Template(_read("page.html")).substitute(
        language=current_language(),
        title=said("title", name=opening.name),
        synthetic=f"<p class=synthetic>{said('synthetic')}</p>" if contents.is_synthetic else "",
        style=_read("style.css") + _read("print.css"),
        controls="" if is_whole else _controls(),
        links="".join(f"<a href=#section-{each}>{said(f'section.{each}')}</a>" for each in sections),
        contents=said("contents"),
        print=said("print"),
        sections="\n".join(
            f"<section id=section-{each}><h2>{said(f'section.{each}')}</h2>{body}</section>"
            for each, body in sections.items()
        ),
        scripts=_scripts(contents, opening) if has_script else "",
    )


def _shown(contents: Contents) -> list[Definition]:
    return [each for each in definitions() if contents.figures.get(each.name)]


def _written(contents: Contents, area: Area, definition: Definition) -> str:
    choices = contents.choices(area, definition)
    outlines = contents.maps.get(area.keys.get(definition.of, "")) if definition.kind == "map" else None
    figures = "".join(
        figure_html(figure, _drawn(figure, area, outlines), with_numbers=True)
        + (f"<p class=credit>{escape(contents.credits[definition.name])}</p>" if definition.inputs else "")
        for figure in (choices if definition.shows_every_choice else choices[:1])
    )
    return figures and f"<article id={definition.name}><div class=side>{figures}</div></article>"


def _drawn(figure: Figure, area: Area, outlines: Map | None) -> str:
    if not figure.is_chart:
        return ""
    label = escape(str(say("report.title_of", title=figure.title, choice=figure.finding or figure.scope)))
    return charts.svg(figure, [area.name], outlines).replace(
        "<svg ", f'<svg role="img" aria-label="{label}" ', 1
    )


def _controls() -> str:
    boxes = (
        f"<div class=search><label for={name}>{said(name)}</label>"
        f"<input id={name} type=search role=combobox autocomplete=off aria-expanded=false "
        f'aria-autocomplete=list aria-controls={name}-found placeholder="{said("search_hint")}">'
        f"<ul id={name}-found role=listbox hidden></ul></div>"
        for name in ("search", "compare")
    )
    return f"<noscript>{said('no_script')}</noscript><div class=controls>{''.join(boxes)}</div>"


def _scripts(contents: Contents, opening: Area) -> str:
    """All that came from the user's files travels compressed, so none of it can end its script early."""
    packs, places = _packs(contents)
    index = {
        "opening": opening.code,
        "is_synthetic": contents.is_synthetic,
        "words": {
            code: str(say(f"report.{code}", **{name: f"{{{name}}}" for name in SCRIPT_VALUES}))
            for code in SCRIPT_WORDS
        },
        "specifications": charts.specifications(current_language()),
        "definitions": [_for_script(each, contents) for each in _shown(contents)],
        "areas": [vars(area) for area in contents.areas.values()],
        "packs": places,
    }
    # The files are modules, so that a linter can follow their names. Here they become one.
    script = re.sub(r"(?m)^import [^;]*;\n|^export ", "", "\n".join(_read(f"{name}.js") for name in SCRIPTS))
    return "\n".join(
        [
            *map(_packed, [vl_convert.javascript_bundle("window.vegaEmbed = vegaEmbed;"), index, *packs]),
            f'<script type="module">{script}</script>',
        ]
    )


def _for_script(definition: Definition, contents: Contents) -> dict[str, Any]:
    is_chosen = definition.choice and not definition.shows_every_choice
    return {
        "name": definition.name,
        "section": definition.section,
        "of": definition.of,
        "choice": definition.choice if is_chosen else None,
        "label": str(say(f"report.choice.{definition.choice}")) if is_chosen else None,
        "credit": contents.credits[definition.name],
        "is_credited": bool(definition.inputs),
    }


def _packs(contents: Contents) -> tuple[list[dict[str, Any]], dict[str, int]]:
    """Each pack has some keys' figures, by definition: like stands beside like, and compresses well."""
    keys = {key for figures in contents.figures.values() for key in figures}
    ordered = sorted(keys, key=lambda key: (key.rpartition(":")[0], key))
    places: dict[str, int] = {}
    for kind, own in groupby(ordered, lambda key: key.rpartition(":")[0]):
        first = max(places.values(), default=-1) + 1
        # A group's figures are many times an area's.
        size = KEYS_IN_A_PACK if kind in ("", "neighbours") else KEYS_IN_A_PACK // 10
        places |= {key: first + at // size for at, key in enumerate(own)}
    packs: dict[int, dict[str, dict[str, Any]]] = defaultdict(lambda: defaultdict(dict))
    with_numbers = len(contents.areas) == 1
    for name, figures in contents.figures.items():
        for key, choices in figures.items():
            packs[places[key]][name][key] = [
                [each.choice, figure_html(each, with_numbers=with_numbers)]
                + ([each.kind, charts.signals(each)] if each.is_chart else [])
                for each in choices
            ]
    for key in contents.maps.keys() & keys:
        packs[places[key]]["outlines"][key] = contents.maps[key]
    return [packs[place] for place in sorted(packs)], places


def _packed(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"), allow_nan=False, sort_keys=True)
    data = gzip.compress(text.encode(), mtime=0)
    # Ascii85 is a sixteenth shorter than Base64. "<" is the one letter of it that HTML would read.
    letters = base64.a85encode(data, pad=True).decode().replace("z", "!!!!!").replace("<", "~")
    return f'<script type="application/gzip" data-bytes={len(data)}>{letters}</script>'


def _read(name: str) -> str:
    return (PAGE / name).read_text(encoding="utf-8")
