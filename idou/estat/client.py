"""Ask getStatsData for a table, page by page. The key is in every URL, so no URL is ever shown."""

import json
import logging
import os
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote_plus

import httpx

from idou.errors import IdouError
from idou.estat.catalogue import Request
from idou.estat.trust import distrust, system_trust
from idou.inputs.formats.estat_json import MISSHAPEN, Answer, parse_answer
from idou.inputs.limits import SMALLER_FILE_BYTES
from idou.messages import Message, say

KEY_VARIABLE, URL_VARIABLE = "ESTAT_APP_ID", "IDOU_ESTAT_URL"
SERVICE = "https://api.e-stat.go.jp/rest/3.0/app"
# Seconds before each new attempt, and the most that a server may ask for instead.
PAUSES = (1.0, 3.0, 10.0, 30.0)
LONGEST_PAUSE = 60
TIMEOUT = httpx.Timeout(120, connect=20)
PAGE_SECONDS = 600
# e-Stat's own statuses. From BAD_KEY up, the request has failed.
NO_DATA, PARTLY_WRONG, BAD_KEY, SERVER_FAULTS = 1, 2, 100, range(200, 300)


class PassingFaultError(Exception):
    """Worth another attempt."""

    def __init__(self, what: Message, pause: float = 0) -> None:
        super().__init__(what)
        self.pause = pause


@dataclass(frozen=True, repr=False)
class Client:
    url: str
    key: str
    pauses: tuple[float, ...] = PAUSES

    @classmethod
    def from_environment(cls) -> "Client":
        key, url = os.environ.get(KEY_VARIABLE, "").strip(), os.environ.get(URL_VARIABLE, SERVICE)
        if not key:
            raise IdouError(say("fetch.no_key", variable=KEY_VARIABLE))
        if not url.startswith(("https://", "http://127.0.0.1:", "http://localhost:")) or "@" in url:
            raise IdouError(say("fetch.insecure_address", variable=URL_VARIABLE))
        return cls(url.rstrip("/"), key)

    def pages(self, request: Request) -> Iterator[Answer]:
        """Every value of the table exactly once, or an error. e-Stat's reservations go to standard error."""
        # At their default levels they would log each URL.
        for name in ("httpx", "httpcore"):
            logging.getLogger(name).setLevel(logging.WARNING)
        position, total = 1, None
        shown: set[str] = set()
        with httpx.Client(timeout=TIMEOUT, verify=system_trust()) as session:
            while total is None or position <= total:
                page, reservation = self._page(session, request, position)
                if reservation and reservation not in shown:
                    shown.add(reservation)
                    warning = say("fetch.reservation", table=request.table_id, fault=reservation)
                    print(warning, file=sys.stderr)
                total = page.total if total is None else total
                following = position + len(page.values)
                is_in_step = (page.first, page.last + 1, page.total) == (position, following, total)
                if not (page.values and is_in_step and (page.next_key or total + 1) == following):
                    raise self._failure(request, say("fetch.pages_differ", position=position, total=total))
                position = following
                yield page

    def _page(self, session: httpx.Client, request: Request, position: int) -> tuple[Answer, str | None]:
        query = {"appId": self.key, "statsDataId": request.table_id, "metaGetFlg": "Y", **request.filters}
        for pause in (*self.pauses, None):
            try:
                content = self._get(session, request, query | {"startPosition": str(position)})
                return self._answer(request, content)
            except PassingFaultError as fault:
                if pause is None:
                    what = say("fetch.gave_up", fault=str(fault), attempts=len(self.pauses) + 1)
                    raise self._failure(request, what) from None
                time.sleep(max(pause, fault.pause))
        raise AssertionError("the last attempt returns or raises")

    def _get(self, session: httpx.Client, request: Request, query: dict[str, str]) -> bytes:
        deadline = time.monotonic() + PAGE_SECONDS
        content = bytearray()
        try:
            with session.stream("GET", f"{self.url}/json/getStatsData", params=query) as response:
                status = response.status_code
                if status in (408, 429) or status >= 500:
                    asked = response.headers.get("Retry-After", "")
                    pause = min(int(asked), LONGEST_PAUSE) if asked.isdecimal() else 0
                    raise PassingFaultError(say("fetch.http", status=status), pause)
                for chunk in response.iter_bytes():
                    content += chunk
                    if len(content) > SMALLER_FILE_BYTES[".json"] or time.monotonic() > deadline:
                        raise self._failure(request, say("fetch.endless"))
        except httpx.InvalidURL:
            raise self._failure(request, say("fetch.bad_address", variable=URL_VARIABLE)) from None
        except httpx.HTTPError as error:
            if refusal := distrust(error):
                raise self._failure(request, refusal) from None
            raise PassingFaultError(say("fetch.no_connection", cause=type(error).__name__)) from None
        # Redirects are not followed, as they would hand the key on.
        if status != httpx.codes.OK and b"GET_STATS_DATA" not in content:
            fault = say("fetch.http", status=status)
            advised = say("fetch.check_key", fault=fault, variable=KEY_VARIABLE)
            raise self._failure(request, advised if status in (401, 403) else fault)
        return bytes(content)

    def _answer(self, request: Request, content: bytes) -> tuple[Answer, str | None]:
        """The page, and what e-Stat said if it gave the page with a reservation."""
        try:
            document: dict[str, Any] = json.loads(content)["GET_STATS_DATA"]
            status, said = int(document["RESULT"]["STATUS"]), str(document["RESULT"].get("ERROR_MSG", ""))
            fault = say("fetch.status", status=status, said=said)
            if status in SERVER_FAULTS:
                raise PassingFaultError(fault)
            if status == NO_DATA:
                raise self._failure(request, say("fetch.check_request", fault=say("fetch.no_values")))
            if status == BAD_KEY:
                raise self._failure(request, say("fetch.check_key", fault=fault, variable=KEY_VARIABLE))
            if status > BAD_KEY:
                raise self._failure(request, say("fetch.check_request", fault=fault))
            if status == PARTLY_WRONG:
                return self._doubtful_page(request, document, fault), self._without_key(fault)
            return parse_answer(document["STATISTICAL_DATA"]), None
        except MISSHAPEN:
            raise PassingFaultError(say("fetch.not_a_table")) from None

    def _doubtful_page(self, request: Request, document: dict[str, Any], fault: Message) -> Answer:
        """If it has no values, e-Stat has said why, and another attempt would bring none."""
        with suppress(*MISSHAPEN):
            if (page := parse_answer(document["STATISTICAL_DATA"])).values:
                return page
        raise self._failure(request, say("fetch.check_request", fault=fault))

    def _failure(self, request: Request, what: Message) -> IdouError:
        return IdouError(say("fetch.failed", table=request.table_id, cause=self._without_key(what)))

    def _without_key(self, what: Message) -> str:
        # A server may quote the request back.
        text = str(what)
        for spelling in (self.key, quote_plus(self.key)):
            text = text.replace(spelling, "[key]")
        return text
