"""Whether bytes that are not UTF-8 make likely words as MARC-8, as Windows-1252, or as neither."""

import re
import unicodedata
from typing import NamedTuple

from marc2tab.marc import marc8
from marc2tab.textfiles import decode_windows_1252

UTF8, MARC8, WINDOWS_1252, UNKNOWN = "UTF-8", "MARC-8", "Windows-1252", "unknown"

_SUBFIELD_CODE = re.compile(rb"[\x1f$]\w")
# A common accent on a vowel, a cedilla on c, or the two halves of a ligature. In Windows-1252
# these would be "âe", "èu", "ðc" and so on, which hardly any word has.
_MARC8_PAIR = re.compile(
    rb"(?i)[\xe2\xe8][aeou]|\xe1[ae]|\xe5[aiou]|\xf0c|\xeb.{1,2}\xec|\xe2[-(),]"
)
_CAPITAL, _SMALL = "À-ÖØ-ÞŠŽŒŸŁĐƠƯ", "a-zà-öø-ÿ"
_IMPOSSIBLE = re.compile(
    "[\ufffd\x80-\x97\x99-\x9b\x9d-\x9fÿƒˆ˜¤¦¨¯¸]"
    r"|[^\x00-\x7f‘-„«»–—…\xa0]{5,}"
    r"|(?<=[^\W\d])[€‚„†‡‰‹›¡¢£¥§©¬®±³µ¶¹¼-¿×÷♭♯℗ℓ°](?=[^\W\d])"
    # What the signs £, ©, §, ° and Ä of Windows-1252, and the letters of GBK, are in MARC-8.
    r"|Đ(?=\d)|(?<![\w-])♭|(?<!\S)ʹ(?![^\s\d])|(?<=\d)ʻ(?![a-z])|♯(?=[a-z]{2})|·(?=[^\x00-\x7f])"
    # The ° of MARC-8 in Windows-1252.
    r"|(?<=\d)À"
    f"|(?<=[{_SMALL}])[{_CAPITAL}]|(?<=\\b[A-Z])[{_CAPITAL}](?=[a-z]{{2}})"
)
_SMALL_BEFORE_CAPITAL = re.compile("[à-öø-þ](?=[A-Z])")
# Real accents mostly compose with their letter. Ligatures and a few marks of romanization do not.
_LOOSE_ACCENT = re.compile("[\u0300-\u030f\u0311-\u0325\u0327-\u035f]|\ufe20(?!.{1,2}\ufe21)")
_ACCENT_WITHOUT_LETTER = re.compile(
    "(?<![^\\W\\d])(?<![\u0300-\u036f])[\u0300-\u036f\ufe20-\ufe23]"
)


class Evidence(NamedTuple):
    """What speaks against each reading: 1 for an unlikely character, 2 for an impossible one."""

    size: int
    """The number of bytes beyond ASCII."""
    against_marc8: int
    against_windows: int
    marc8_pairs: int
    """The number of accented letters that only MARC-8 spells so."""

    @property
    def vote(self) -> str:
        """MARC8, WINDOWS_1252, UNKNOWN if neither fits, or nothing if both do equally."""
        marc8, windows = self.against_marc8, self.against_windows + self.marc8_pairs
        if marc8 < windows and (not marc8 or (self.marc8_pairs and 2 * marc8 <= self.size)):
            return MARC8
        if min(marc8, self.against_windows) >= max(2, self.size / 2):
            return UNKNOWN
        return WINDOWS_1252 if windows < marc8 else ""


def weigh(data: bytes) -> Evidence:
    data = _SUBFIELD_CODE.sub(b" ", data)
    western = decode_windows_1252(data)
    return Evidence(
        len(data) - len(data.decode("ascii", "ignore")),
        oddness(marc8.decode(data)),
        oddness(western) + len(_SMALL_BEFORE_CAPITAL.findall(western)),
        len(_MARC8_PAIR.findall(data)),
    )


def oddness(text: str) -> int:
    """0 for likely words in Latin script: `oddness("Häfen")` is 0, `oddness("H€afen")` is 2."""
    text = unicodedata.normalize("NFC", text[:10_000])
    impossible = _IMPOSSIBLE.findall(text) + _ACCENT_WITHOUT_LETTER.findall(text)
    return 2 * sum(map(len, impossible)) + len(_LOOSE_ACCENT.findall(text))
