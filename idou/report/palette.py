"""The colour and dash of each series, on the page and in the workbook."""

from itertools import cycle
from typing import NamedTuple

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
BLUE, ORANGE, GREEN, VERMILION, SKY, PINK = "#0072b2", "#e69f00", "#009e73", "#d55e00", "#56b4e9", "#cc79a7"
INK, SOFT, GREY, RULE = "#1c2733", "#55626f", "#a6aeb6", "#e6eaee"
LOSS_TO_GAIN = ["#b35806", "#f1a340", "#f7f7f7", "#67a9cf", "#14568f"]


class Look(NamedTuple):
    colour: str
    is_dashed: bool = False


# By a query's `style`. One thing has one look in every figure.
STYLES = {
    "census": Look(INK),
    "estimate": Look(GREY),
    "own_estimate": Look(GREY, is_dashed=True),
    "register": Look(GREEN),
    "quoted": Look(BLUE, is_dashed=True),
    "lower": Look(SKY),
    "upper": Look(SKY),
    "reference": Look(VERMILION, is_dashed=True),
    "pattern_1": Look(VERMILION, is_dashed=True),
    "simulation_1": Look(GREEN, is_dashed=True),
    "simulation_2": Look(PINK, is_dashed=True),
    "young": Look(GREEN),
    "working": Look(BLUE),
    "old": Look(ORANGE),
    "gain": Look(BLUE),
    "loss": Look(ORANGE),
    "net": Look(INK),
    "gain_of_some": Look(BLUE, is_dashed=True),
    "loss_of_some": Look(ORANGE, is_dashed=True),
    "net_of_some": Look(INK, is_dashed=True),
    "natural": Look(GREEN),
    "social": Look(BLUE),
    "own": Look(BLUE),
    "head": Look(GREY),
    "total": Look(INK),
    "male": Look(SKY),
    "female": Look(ORANGE),
    "model_total": Look(INK, is_dashed=True),
    "model_male": Look("#004a75", is_dashed=True),
    "model_female": Look("#8a3d00", is_dashed=True),
    "other_male": Look("#004a75"),
    "other_female": Look("#8a3d00"),
}
# For series with no style. After the colours have run out, they come again dashed.
OTHERS = [
    Look(colour, is_dashed)
    for is_dashed in (False, True)
    for colour in (BLUE, ORANGE, GREEN, VERMILION, PINK, SKY, INK, GREY)
]


def looks(styles: list[str | None]) -> list[Look]:
    taken = {STYLES[style].colour for style in styles if style}
    others = cycle(look for look in OTHERS if look.colour not in taken)
    return [STYLES[style] if style else next(others) for style in styles]
