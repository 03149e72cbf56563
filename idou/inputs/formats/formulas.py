"""Formulas that were never calculated, as in a workbook that a program wrote and nobody has opened."""

import re

_PREFIX = rb"(?:\w+:)?"
# A cell that starts with a formula: all up to the formula's end, the cell's address, and the saved result.
_FORMULA = re.compile(
    rb"""(?P<cell><%(p)sc\s(?![^<>]*\bt=["'](?:str|b|e)["'])[^<>]*?\br=["'](?P<address>\w+)["'][^<>]*>\s*"""
    rb"""<%(p)sf\b(?:[^<>]*/>|[^<>]*>[^<]*</%(p)sf>))\s*(?:<%(p)sv>(?P<result>[^<]*)</%(p)sv>)?"""
    % {b"p": _PREFIX}
)
_ANY_FORMULA = re.compile(rb"[<:]f[ >]")
_TO_CALCULATE = re.compile(rb"""\bfullCalcOnLoad=["'](?:1|true)["']""")


def without_dummy_results(parts: dict[str, bytes]) -> tuple[dict[str, bytes], list[str]]:
    """The parts of an xlsx file that change, and the addresses of the cells that then have no result.

    Some programs save no result. Others save 0 for each, and ask for them to be calculated on opening.
    """
    found = {name: list(_FORMULA.finditer(part)) for name, part in parts.items()}
    formulas = [match for matches in found.values() for match in matches]
    is_dummy = all(match["result"] in (None, b"", b"0") for match in formulas) and any(
        map(_TO_CALCULATE.search, parts.values())
    )
    changed = {name: _FORMULA.sub(rb"\g<cell>", parts[name]) for name in found if found[name] and is_dummy}
    return changed, [match["address"].decode() for match in formulas if is_dummy or not match["result"]]


def tells_of_formulas(name: str, part: bytes) -> bool:
    return name.lower().endswith("workbook.xml") or (
        "worksheets/" in name and bool(_ANY_FORMULA.search(part))
    )
