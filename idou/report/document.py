"""Put the page, its scripts, its words and its data into one file."""

import base64
import gzip
from pathlib import Path
from string import Template
from typing import Any

import vl_convert
import yaml

from idou.report.datasets import AREAS_IN_A_PACK, compact_json, method_names, take_packs

PAGE = Path(__file__).parent / "page"
TEXTS = Path(__file__).parent / "texts"
# In the order that they depend on one another.
SHARED_SCRIPTS = ("data", "words", "charts", "map")
SECTION_SCRIPTS = ("findings", "profile", "areas", "moves", "future", "notes")


def read_texts(language: str) -> dict[str, Any]:
    own = yaml.safe_load((TEXTS / f"{language}.yml").read_text(encoding="utf-8"))
    return {**own, "methods": method_names(language)}


def html(language: str, content: dict[str, Any]) -> str:
    """All that came from the user's files travels compressed, so none of it can be read as markup."""
    texts = read_texts(language)
    packs = take_packs(content["datasets"])
    content = {"language": language, "texts": texts, "pack_size": AREAS_IN_A_PACK, **content}
    return Template(_read("page.html")).substitute(
        language=language,
        title=texts["title"],
        no_script=texts["no_script"],
        style=_read("style.css"),
        library=vl_convert.javascript_bundle("window.vegaEmbed = vegaEmbed;"),
        content="\n".join(map(_packed, [content, *packs])),
        scripts="\n".join(_read(f"{name}.js") for name in (*SHARED_SCRIPTS, *SECTION_SCRIPTS, "main")),
    )


def _packed(value: object) -> str:
    compressed = gzip.compress(compact_json(value).encode(), compresslevel=6, mtime=0)
    return f'<script type="application/gzip">{base64.b64encode(compressed).decode()}</script>'


def _read(name: str) -> str:
    return (PAGE / name).read_text(encoding="utf-8")
