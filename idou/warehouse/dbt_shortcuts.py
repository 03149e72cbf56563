"""Work that dbt repeats for every node, or does for nobody, cut out for the length of one `idou build`.

None of it changes a result. It reaches into dbt, whose version is pinned, and bare `dbt` runs without it.
"""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any
from unittest.mock import patch

import dbt.parser.manifest
from dbt.context.base import BaseContext
from dbt.context.macros import MacroNamespace
from dbt.context.manifest import ManifestContext
from dbt_common.clients.jinja import MacroFuzzEnvironment
from dbt_common.dataclass_schema import dbtClassMixin
from dbt_common.events.base_types import BaseEvent, DebugLevel, EventLevel
from dbt_common.events.event_manager import EventManager


@contextmanager
def shortcuts(checks_yaml: bool) -> Iterator[None]:
    """The project's own YAML is checked by its tests, so only a workspace's needs `checks_yaml`."""
    replacements: list[tuple[object, str, object]] = [
        (DebugLevel, "__init__", _put_off),
        (EventManager, "fire_event", _unless_debug(EventManager.fire_event)),
        (MacroFuzzEnvironment, "_parse", _once_for_each_text(MacroFuzzEnvironment._parse)),
        (MacroFuzzEnvironment, "compile", _once_for_each_text(MacroFuzzEnvironment.compile)),
        (ManifestContext, "to_dict", _with_macros_at_once(ManifestContext.to_dict)),
        # It is written again when the run ends.
        (dbt.parser.manifest, "write_manifest", lambda *_: None),
    ]
    if not checks_yaml:
        replacements.append((dbtClassMixin, "validate", classmethod(lambda *_: None)))
    with ExitStack() as stack:
        for owner, name, replacement in replacements:
            stack.enter_context(patch.object(owner, name, replacement))
        yield


def _put_off(event: BaseEvent, *_: object, **fields: object) -> None:
    vars(event)["fields"] = fields


def _unless_debug(fire: Callable[..., None]) -> Callable[..., None]:
    """No log takes debug events, and there are twenty for each node."""

    def fire_event(
        manager: EventManager, event: BaseEvent, level: Any = None, *rest: Any, **more: Any
    ) -> None:
        if (level or event.level_tag()) != EventLevel.DEBUG:
            if isinstance(event, DebugLevel):
                BaseEvent.__init__(event, **vars(event)["fields"])
            fire(manager, event, level, *rest, **more)

    return fire_event


def _once_for_each_text(translate: Callable[..., Any]) -> Callable[..., Any]:
    """dbt reads each macro three times, each model twice, and a doc block for each column that has it."""
    known: dict[object, Any] = {}

    def remembering(environment: MacroFuzzEnvironment, *arguments: Any) -> Any:
        key = type(environment), *arguments
        if key not in known:
            known[key] = translate(environment, *arguments)
        return known[key]

    return remembering


def _with_macros_at_once(to_dict: Callable[..., dict[str, Any]]) -> Callable[..., dict[str, Any]]:
    """dbt looks up each of some 650 macros in turn, for each node."""

    def merged(context: ManifestContext) -> dict[str, Any]:
        if type(context.namespace) is not MacroNamespace:
            return to_dict(context)
        names = BaseContext.to_dict(context)
        for scope in reversed(list(context.namespace._search_order())):
            names.update(scope)
        return names

    return merged
