"""Folds text for searching, so that case, accents and punctuation do not matter."""

import re
import unicodedata

PLAIN_LETTERS = dict(zip("øłđðıħ", "olddih", strict=True)) | {"æ": "ae", "œ": "oe", "þ": "th"}
"""For the letters that Unicode does not take apart into a letter and an accent."""
# Romanisation writes these marks as letters.
_PLAIN = str.maketrans(PLAIN_LETTERS | dict.fromkeys("ʹʺʻʼ'’", ""))
_UNSPACED = re.compile("[\u0e00-\u0eff\u3040-\u30ff\u3400-\u9fff\U00020000-\U0003ffff]")


def folded(text: str) -> str:
    """`Ærø, Łódź!` gives `aero lodz`. In scripts without spaces, each character is a word."""
    text = unicodedata.normalize("NFKD", text).casefold().translate(_PLAIN)
    if not text.isascii():
        text = "".join(letter for letter in text if unicodedata.category(letter)[0] != "M")
        text = _UNSPACED.sub(r" \g<0> ", text)
    return " ".join(re.findall(r"[^\W_]+", text))


def folded_words(text: str) -> list[str]:
    """Split at spaces alone: `Łódź 0317-8471` gives `["lodz", "03178471"]`."""
    return [word for part in text.split() if (word := folded(part).replace(" ", ""))]
