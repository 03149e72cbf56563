"""Which tables a name stands for."""

import hashlib
import re
from dataclasses import dataclass, field
from urllib.parse import urlencode

from idou.errors import IdouError
from idou.messages import say

CODES_PER_FILTER = 100
_FILTER = re.compile(r"((?:cd|lv)(?:Tab|Time|Area|Cat(?:0[1-9]|1[0-5]))(?:From|To)?)=([\w,-]+)", re.ASCII)


@dataclass(frozen=True)
class Request:
    table_id: str
    filters: dict[str, str] = field(default_factory=dict)

    @property
    def file_name(self) -> str:
        """The same request always replaces the same file, and no other."""
        query = urlencode(sorted(self.filters.items()))
        suffix = f"_{hashlib.sha256(query.encode()).hexdigest()[:8]}" if query else ""
        return f"estat_{self.table_id}{suffix}.csv"


SETS = {
    "japan": (
        # System of Social and Demographic Statistics, prefectures, table A.
        Request("0000010101"),
        # Census time series by prefecture, sex and five-year age.
        Request("0003410381"),
        # Report on Internal Migration, monthly moves between prefectures, both sexes together.
        Request("0003423613", {"cdCat02": "0"}),
    ),
    "japan-municipalities": (
        # System of Social and Demographic Statistics, municipalities, table A.
        Request("0000020201"),
        # 2020 census, table 2-7-1.
        Request("0003445162"),
    ),
}


def requests_for(names: list[str], filters: list[str]) -> list[Request]:
    parsed = dict(map(_filter, filters))
    requests: list[Request] = []
    for name in names:
        if name in SETS and not parsed:
            requests += SETS[name]
        elif name in SETS:
            raise IdouError(say("fetch.filter_on_set", name=name))
        elif re.fullmatch(r"[0-9A-Z]\d{9,14}", name, re.ASCII):
            requests.append(Request(name, parsed))
        else:
            raise IdouError(say("fetch.unknown_name", name=name, sets=list(SETS)))
    return list({request.file_name: request for request in requests}.values())


def _filter(text: str) -> tuple[str, str]:
    match = _FILTER.fullmatch(text)
    if not match:
        raise IdouError(say("fetch.bad_filter", text=text))
    if match[2].count(",") >= CODES_PER_FILTER:
        raise IdouError(say("fetch.too_many_codes", most=CODES_PER_FILTER, name=match[1]))
    return match[1], match[2]
