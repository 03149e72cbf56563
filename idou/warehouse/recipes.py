"""What a piece of dbt code can read besides its parents: macros, settings, and things that no stamp covers.

It goes by the words in the text, not by what dbt saw called while parsing, so a branch that is only taken at
run time counts too. A word that merely looks like a macro's name costs a needless rebuild, and no more.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from idou.warehouse.code import digest

DBT_PACKAGES = ("dbt", "dbt_duckdb")
_WORD = re.compile(r"\w+")
# With no name in the group, the name is computed, and could be any.
_SETTING = re.compile(r"""\b(?:setting|var|has_var)\s*\(\s*(?:["']([^"']+)["']\s*[,)])?""")
# The environment, the clock, chance, a file, or a query whose answer shapes the SQL.
_OUTSIDE = re.compile(
    r"""\b(env_var|run_query|load_result|run_started_at|invocation_id|current_(date|time|timestamp)|localtime(stamp)?)\b
    | \b(now|today|random|glob|\w*uuid\w*|\w*(current_|local)time\w*|read_[a-z_]+|\w+_scan)\s*\(
    | \b(from|join)\s+('[^'\n]+\.\w+'|"[^"\n]+\.\w+")""",
    re.IGNORECASE | re.VERBOSE,
)


class Recipe(NamedTuple):
    hash: str
    # The code, and that of the macros that it can call itself.
    text: str

    @property
    def reads_outside(self) -> bool:
        return bool(_OUTSIDE.search(self.text))

    @property
    def words(self) -> set[str]:
        return set(_WORD.findall(self.text.lower()))


class Recipes:
    def __init__(self, macros: Iterable[Any], settings: Mapping[str, Any]) -> None:
        """`macros` are those of dbt's manifest."""
        self._settings = settings
        self._texts: defaultdict[str, str] = defaultdict(str)
        dbts_own = set()
        for macro in sorted(macros, key=lambda macro: str(macro.unique_id)):
            # `adapter.dispatch('x')` calls `duckdb__x` or `default__x`.
            name = re.sub(r"^(default|duckdb)__", "", macro.name)
            if macro.package_name in DBT_PACKAGES:
                dbts_own.add(name)
            else:
                self._texts[name] += macro.macro_sql
        self._calls = {name: self._named_in(text) for name, text in self._texts.items()}
        # dbt calls these for any model, without being asked.
        self._implicit = {
            name for name in self._texts if name in dbts_own or name.startswith("materialization_")
        }

    def of(self, code: str) -> Recipe:
        called = self._reached_from(self._named_in(code))
        macros = {name: self._texts[name] for name in called | self._reached_from(self._implicit)}
        # Its callers name the setting that `setting` reads.
        texts = [code, *(text for name, text in macros.items() if name != "setting")]
        named = set(_SETTING.findall("\n".join(texts)))
        settings = {name: repr(value) for name, value in self._settings.items() if named & {name, ""}}
        own_text = "\n".join([code, *(self._texts[name] for name in sorted(called))])
        return Recipe(digest([code, macros, settings]), own_text)

    def _reached_from(self, names: set[str]) -> set[str]:
        reached: set[str] = set()
        while names:
            reached |= names
            names = {called for name in names for called in self._calls[name]} - reached
        return reached

    def _named_in(self, text: str) -> set[str]:
        return self._texts.keys() & _WORD.findall(text)
