"""ISO 5426, the extended Latin set of many European systems. Accents precede their letter."""

import re

_SIGNS = {
    0x88: "\x98\x9c",
    0xA1: "¡„£$¥†§′‘“«♭©℗®ʻʼ‚",
    0xB6: "‡·″’”»♯ʹʺ¿",
    0xC0: "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b",
    0xCE: "\u031b\u030c\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d",
    0xDD: "\ufe20\ufe21\ufe23",
    0xE1: "ÆĐ",
    0xE6: "Ĳ",
    0xE8: "ŁØŒ",
    0xEC: "Þ",
    0xF1: "æđð",
    0xF5: "ıĳ",
    0xF8: "łøœßþ",
}
_CHARACTERS = dict.fromkeys(range(0x80, 0x100), "\ufffd") | {
    byte: sign for first, signs in _SIGNS.items() for byte, sign in enumerate(signs, first)
}
_ACCENTED = re.compile("([\u0300-\u036f\ufe20-\ufe23]{1,5})([^\x00-\x1f<])")


def decode(data: bytes) -> str:
    r"""`decode(b"H\xc8afen")` gives `Häfen`."""
    return _ACCENTED.sub(r"\2\1", data.decode("latin-1").translate(_CHARACTERS))
