"""Find a text file's encoding from what it marks or what it can only be. Only Latin accents are guessed."""

import codecs
import re
from contextlib import suppress

from idou.inputs.problems import refusal
from idou.inputs.spec.side_file import side_path
from idou.messages import Message, say

MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
JAPANESE = ("cp932", "euc-jp")
OTHERS = (
    "cp1252",
    "cp1250",
    "cp949",
    "cp932",
    "gbk",
    "cp950",
    "cp1251",
    "cp1254",
    "cp1257",
    "cp1253",
    "euc-jp",
    "cp850",
)
MOST_READINGS = 4
SAMPLE = 200_000
# Text in any other encoding also decodes as these two, but not into characters as common as these.
_COMMON = re.compile(
    "[ぁ-ヶ０-９（）－～〜△▲…\u3000都道府県市区町村郡年月歳才男女人口数計総不詳以上全国日本東京大阪山川田島]"
)
_COMMON_ELSEWHERE = {
    "cp949": "시도군구읍면동년월세남여자계인수총행정역별전국",
    "gbk": "省市县区镇乡年月岁男女人口数计总合全国地",
    "cp950": "縣市區鄉鎮村里年月歲男女人口數計總合全國",
}
# Western European text has accented letters one or two at a time beside plain ones, and a few signs.
_WESTERN = re.compile(
    "(?<=[A-Za-z])[À-ÖØ-öø-ÿœ’]{1,2}(?![^\x00-\x7f])|(?<![^\x00-\x7f])[À-ÖØ-öø-ÿ]{1,2}(?=[A-Za-z])"
    '|(?<=[0-9 ])[–à©\xa0](?=[0-9 ])|(?<=[\n"])©'
)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
# Signs for letters, a row of accents, another script within a Latin word, and half-width kana.
_GARBLED = re.compile(r"[^\w\x00-\x7f]|[¹²³¼½¾]|[À-ž]{3}|[a-z][^\x00-ž]|[^\x00-ž][a-z]|[ｦ-ﾟ]")


def as_utf8(file: str, content: bytes, declared: str | None) -> tuple[bytes, str]:
    """The content in UTF-8 with no byte-order mark, and the encoding that it had."""
    encoding = next((name for mark, name in MARKS.items() if content.startswith(mark)), declared)
    encoding = encoding or _wide_encoding(content)
    if encoding is None and content.isascii():
        return content, "utf-8"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeError as error:
        if encoding is None and (
            found := _japanese(content) or _western(content) or _korean_or_chinese(content)
        ):
            return found
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        expected = encoding or say("inputs.usual_encodings")
        message = say(
            "inputs.wrong_encoding", expected=expected, readings=_readings(content), side=side_path(file)
        )
        raise refusal(file, line, message) from error
    return text.lstrip("\ufeff").encode(errors="replace"), encoding or "utf-8"


def _wide_encoding(content: bytes) -> str | None:
    """UTF-16 with no mark shows in its digits and commas, every other byte of which is zero."""
    even, odd = content[:SAMPLE:2].count(0), content[1:SAMPLE:2].count(0)
    if max(even, odd) * 10 <= min(len(content), SAMPLE):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _western(content: bytes) -> tuple[bytes, str] | None:
    """Among many such accents, a few of other kinds are rare letters, as Sámi's š and ž are."""
    with suppress(UnicodeDecodeError):
        text = content.decode("cp1252")
        words = (
            set(re.findall(r"[^\s,;\"]*[^\x00-\x7f][^\s,;\"]*", text)) if len(text) < 50 * SAMPLE else {text}
        )
        odd = [word for word in words if not _WESTERN.sub("", f" {word} ").isascii()]
        is_latin = all(
            (sign.isalpha() or sign.isspace()) and sign < "ƀ"
            for word in odd
            for sign in _NOT_ASCII.findall(word)
        )
        if _WESTERN.sub("", text).isascii() or (is_latin and 10 * len(odd) <= len(words)):
            return text.encode(), "cp1252"
    return None


def _japanese(content: bytes) -> tuple[bytes, str] | None:
    for encoding in JAPANESE:
        with suppress(UnicodeDecodeError):
            text = content.decode(encoding)
            first = _NOT_ASCII.search(text)
            sample = text[first.start() :][:SAMPLE] if first else ""
            is_common = 8 * len(_COMMON.findall(sample)) >= len(_NOT_ASCII.findall(sample))
            if (is_common and not (encoding == "euc-jp" and _may_be_chinese(sample))) or (
                encoding == "cp932" and _are_everyday_words(sample)
            ):
                return text.encode(), encoding
    return None


def _korean_or_chinese(content: bytes) -> tuple[bytes, str] | None:
    for encoding, common in _COMMON_ELSEWHERE.items():
        with suppress(UnicodeDecodeError):
            text = content.decode(encoding)
            signs = _NOT_ASCII.findall(text[:SAMPLE])
            found = [sign for sign in signs if sign in common]
            if len(set(found)) > 3 and 8 * len(found) >= len(signs):
                return text.encode(), encoding
    return None


def _may_be_chinese(text: str) -> bool:
    """GBK and Korean text is valid EUC-JP too, but then has rare characters, and few common ones."""
    signs = set(_NOT_ASCII.findall(text))
    rare = [sign for sign in signs if sign.encode("euc-jp", "replace") >= b"\xd0\xa1"]
    common = set(_COMMON.findall(text))
    return (len(common) < 2 and len(signs) > 4) or 4 * len(rare) > len(signs)


def _are_everyday_words(text: str) -> bool:
    """Words of two or more first-level kanji. Other scripts give rare kanji, or lone ones among letters."""
    words = re.findall(r"[^\x00-\x7f]+", text)
    everyday = [
        word
        for word in words
        if len(word) > 1
        and all(b"\x88\x9f" <= sign.encode("cp932", "replace") <= b"\x98\x72" for sign in word)
    ]
    return 2 * len(everyday) > len(words) and not re.search(r"[^\x00-\x7f][a-z]{2}", text)


def _readings(content: bytes) -> list[Message]:
    """How a few cells read in each likely encoding. Only the user can tell which is right."""
    cells: list[bytes] = []
    for cell in re.split(rb'[,;\t\r\n"]', content[:SAMPLE])[:-1] or [content[:SAMPLE]]:
        if len(cells) < 3 and {byte for byte in cell if byte > 0x7F} - set(b"".join(cells)):
            cells.append(cell)
    readings: dict[str, str] = {}
    for encoding in OTHERS:
        with suppress(UnicodeDecodeError):
            content.decode(encoding)
            readings.setdefault(b" ".join(cells).decode(encoding, "replace"), encoding)
    likeliest = sorted(readings, key=lambda text: len(_GARBLED.findall(text)))[:MOST_READINGS]
    return [say("inputs.reads_as", encoding=readings[text], text=text) for text in likeliest] or [
        say("inputs.any_encoding")
    ]
