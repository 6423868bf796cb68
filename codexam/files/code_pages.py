"""Which legacy code pages make sense of some bytes.

A class list has a few dozen letters beyond ASCII, too few for letter frequencies. So the test is
whether they spell words in one alphabet.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_WESTERN = "àâçéèêëîïôùûüœ äöüßé áéíóúñü áâãàçéêíóôõú àèéìòù åæøé åäöé áðéíóúýþæö"
_LATIN = {  # the letters of each language that the page serves
    "cp1252": _WESTERN,
    "cp1250": "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ",
    "cp1254": "çğıİöşüâ",
    "cp1257": "ąčęėįšųūž āčēģīķļņšūž",
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
}
_VOWEL = "(?=.*[аеёиоуыэюяіїєъ]|.$)"
_OTHER = {  # a word, in lower case
    "cp1251": f"{_VOWEL}(?![ьыъ])[а-яёіїєґўјљњћђџ]+",
    "cp1253": "[α-ρσ-ωά-ίό-ώϊϋΐ]*[α-ωά-ίό-ώ]",
    "cp1255": "[אבגדהוזחטיכלמנסעפצקרשת]*[א-ת]",
    "cp1256": "[ء-ي]+",
}
_EVERYDAY = {  # the byte pairs of punctuation and of the common characters
    "gb18030": rb"[\xa1-\xa3\xa6\xb0-\xd7][\xa1-\xfe]",
    "cp950": rb"[\xa1-\xc6].",
    "cp932": rb"[\x81-\x98].",
    "cp949": rb"[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]",
}
_RARE = {"mac_roman": 0.85, "cp850": 0.85, "cp1254": 0.95, "cp1257": 0.95, "cp1256": 0.85}
_TYPOGRAPHY = re.compile(
    r"[\xa0–—…·×€]|(?<!\w)[‘“„«•§±]|[”“»°](?!\w)|(?<=[!-~])’|(?<![^\W\d]{2})[²³¹](?![a-z]{2})"
)
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f]+")  # letters of ASCII, and all beyond it
_ENOUGH_LINES = 300


@dataclass(frozen=True)
class Reading:
    encoding: str
    sample: str
    fit: float  # the share of the characters beyond ASCII that make sense

    def __str__(self) -> str:
        return f"{self.encoding} ('{self.sample}')"


def readings(data: bytes) -> list[Reading]:
    """The different ones, best first."""
    found: dict[str, Reading] = {}
    for encoding in (*_LATIN, *_OTHER, *_EVERYDAY):
        try:
            lines = [line for line in data.decode(encoding).split("\n") if not line.isascii()]
        except UnicodeDecodeError:
            continue
        text = "\n".join(lines[:_ENOUGH_LINES])[:20_000]
        rest = _TYPOGRAPHY.sub(" ", text)
        words = [word for word in _WORD.findall(rest) if not word.isascii()]
        sense = _beyond_ascii(text) - _beyond_ascii(rest) + max(_sense(words, encoding))
        shown = words or [word for word in text.split() if not word.isascii()]
        sample = "".join(filter(str.isprintable, " ".join([*dict.fromkeys(shown)][:4])[:40]))
        fit = _RARE.get(encoding, 1) * sense / (_beyond_ascii(text) or 1)
        if text not in found or fit > found[text].fit:
            found[text] = Reading(encoding, sample, fit)
    return sorted(found.values(), key=lambda reading: -reading.fit)


def _sense(words: list[str], encoding: str) -> Iterator[float]:
    """How many characters beyond ASCII fit, for each language of the page."""
    if encoding in _EVERYDAY:
        apart = "".join(word for word in words if not re.search("[a-z]", word))
        pairs = (c.encode(encoding, "replace") for c in apart)
        yield sum(bool(re.fullmatch(_EVERYDAY[encoding], pair)) for pair in pairs)
        return
    words = [word for word in words if word[1:] == word[1:].lower() or word.isupper()]
    if encoding in _OTHER:
        yield sum(len(word) for word in words if re.fullmatch(_OTHER[encoding], word.lower()))
        return
    latin = "".join(word for word in words if _beyond_ascii(word) <= 0.7 * len(word) + 0.3)
    alphabets = _LATIN[encoding].split()
    for alphabet in alphabets:
        # A class has names from more than one language, so the others count for something.
        own, any_ = (
            sum(c in a or c.lower() in a for c in latin) for a in (alphabet, "".join(alphabets))
        )
        yield 0.4 * own + 0.6 * any_


def _beyond_ascii(text: str) -> int:
    return sum(not c.isascii() for c in text)
