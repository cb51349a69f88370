"""The script that a text is in, and the language tag that goes with it."""

import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

_UNKNOWN_LANGUAGE = "und"
_LATIN, _HAN = "Latn", "Hani"
_WITH_HAN = ("Jpan", "Kore")
# ISO 15924 codes, by the first word of a letter's name in Unicode.
_SCRIPTS = {
    **{"LATIN": _LATIN, "GREEK": "Grek", "CYRILLIC": "Cyrl", "COPTIC": "Copt"},
    **{"ARMENIAN": "Armn", "GEORGIAN": "Geor", "HEBREW": "Hebr", "ARABIC": "Arab"},
    **{"SYRIAC": "Syrc", "THAANA": "Thaa", "NKO": "Nkoo", "ETHIOPIC": "Ethi", "TIFINAGH": "Tfng"},
    **{"DEVANAGARI": "Deva", "BENGALI": "Beng", "GURMUKHI": "Guru", "GUJARATI": "Gujr"},
    **{"ORIYA": "Orya", "TAMIL": "Taml", "TELUGU": "Telu", "KANNADA": "Knda"},
    **{"MALAYALAM": "Mlym", "SINHALA": "Sinh", "THAI": "Thai", "LAO": "Laoo", "KHMER": "Khmr"},
    **{"TIBETAN": "Tibt", "MYANMAR": "Mymr", "MONGOLIAN": "Mong", "GLAGOLITIC": "Glag"},
    **{"CHEROKEE": "Cher", "CANADIAN": "Cans", "VAI": "Vaii", "YI": "Yiii", "BOPOMOFO": "Bopo"},
    **{"CJK": _HAN, "HIRAGANA": "Jpan", "KATAKANA": "Jpan", "HANGUL": "Kore"},
}


@lru_cache(maxsize=1 << 14)
def _script_of_letter(letter: str) -> str:
    words = unicodedata.name(letter, "?").removeprefix("HALFWIDTH ").removeprefix("FULLWIDTH ")
    return _SCRIPTS.get(words.split()[0], "") if letter.isalpha() else ""


def script_of(text: str) -> str:
    """`Cyrl` for `Москва, ISBN`. Latin counts only where there is no other script."""
    counts = Counter(filter(None, map(_script_of_letter, text)))
    if not counts.keys() - {_LATIN}:
        return _LATIN if counts else ""
    del counts[_LATIN]
    script = counts.most_common(1)[0][0]
    return next((one for one in _WITH_HAN if one in counts), script) if script == _HAN else script


def language_tag(script: str, language: Sequence[str]) -> str:
    """With the language `("ru", "Cyrl")`, `Cyrl` gives `ru-Cyrl` and `Hebr` gives `und-Hebr`."""
    tag, *scripts = language or [_UNKNOWN_LANGUAGE]
    if script == _HAN:
        script = next((one for one in _WITH_HAN if one in scripts), script)
    return "-".join(filter(None, (tag if script in scripts else _UNKNOWN_LANGUAGE, script)))
