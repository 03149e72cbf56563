"""Text in one spelling, so that words and names can be compared."""

import re
import unicodedata
from functools import lru_cache

_SIGNS = str.maketrans({**dict.fromkeys("〜~‐‑‒–—―−", "-"), **dict.fromkeys("\u200b\ufeff\u2060")})
_NEEDLESS_SPACE = re.compile(r"(?<=[^\x00-\x7f]) | (?=[^\x00-\x7f])|(?<=[-<(]) | (?=[-+)])")
_COMMON_KANJI = str.maketrans(
    "檮龍﨑嵜嶋嶌澤邊邉濱濵舘條竈櫻國廣德髙惠龜藏萬會與瀧齋齊冨鶯諫曾槇籠驒塚ノ之",
    "梼竜崎崎島島沢辺辺浜浜館条釜桜国広徳高恵亀蔵万会与滝斎斉富鴬諌曽槙篭騨塚のの",
)
# Chinese characters and kana, between which a space only spreads a word out.
_WIDE = "ぁ-ヿ一-鿿"
_SPREADING_SPACE = re.compile(f"(?<=[{_WIDE}]) | (?=[{_WIDE}])")
IDEOGRAPH = re.compile(f"[{_WIDE}]")


def _normal(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
    return " ".join(text.translate(_SIGNS).replace("_", " ").casefold().split())


@lru_cache(maxsize=50_000)
def plain(text: str) -> str:
    """Lower case, with digits, dashes and spaces each in one form."""
    return _NEEDLESS_SPACE.sub("", _normal(text))


def spaced(text: str) -> str:
    """As `plain`, but with the spaces between words, as prose needs them."""
    return _SPREADING_SPACE.sub("", _normal(text))


def folded(name: str) -> str:
    """A name without what differs between its spellings: case, spaces, accents, ケ for ヶ."""
    text = unicodedata.normalize("NFD", plain(name))
    return re.sub("[ \u0300-\u036f]", "", text).replace("ヶ", "ケ").replace("ヵ", "カ")


def in_common_kanji(name: str) -> str:
    """A folded name with 梼 for 檮, say. Two places may differ by no more, as 鹿島市 and 鹿嶋市 do."""
    return name.translate(_COMMON_KANJI)
