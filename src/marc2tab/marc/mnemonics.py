"""The names in braces with which MarcEdit and MARCMaker spell characters: `{dollar}`, `{acute}`."""

import re
from html.entities import name2codepoint

from marc2tab.marc import marc8

_ACCENTS = {
    "hooka": 0xE0, "grave": 0xE1, "acute": 0xE2, "circ": 0xE3, "tilde": 0xE4, "macr": 0xE5,
    "breve": 0xE6, "dot": 0xE7, "uml": 0xE8, "diaer": 0xE8, "caron": 0xE9, "ring": 0xEA,
    "llig": 0xEB, "rlig": 0xEC, "rcommaa": 0xED, "dblac": 0xEE, "candra": 0xEF, "cedil": 0xF0,
    "ogon": 0xF1, "dotb": 0xF2, "dbldotb": 0xF3, "ringb": 0xF4, "dblunder": 0xF5, "under": 0xF6,
    "commab": 0xF7, "rcedil": 0xF8, "breveb": 0xF9, "ldbltil": 0xFA, "rdbltil": 0xFB,
    "commaa": 0xFE,
}  # fmt: skip
_SIGNS = {
    "esc": 0x1B, "dollar": 0x24, "bsol": 0x5C, "lcub": 0x7B, "rcub": 0x7D, "joiner": 0x8D,
    "nonjoin": 0x8E, "Lstrok": 0xA1, "Ostrok": 0xA2, "Dstrok": 0xA3, "THORN": 0xA4, "AElig": 0xA5,
    "OElig": 0xA6, "softsign": 0xA7, "middot": 0xA8, "flat": 0xA9, "reg": 0xAA, "plusmn": 0xAB,
    "Ohorn": 0xAC, "Uhorn": 0xAD, "mlrhring": 0xAE, "alif": 0xAE, "mllhring": 0xB0, "ayn": 0xB0,
    "lstrok": 0xB1, "ostrok": 0xB2, "dstrok": 0xB3, "thorn": 0xB4, "aelig": 0xB5, "oelig": 0xB6,
    "hardsign": 0xB7, "inodot": 0xB8, "pound": 0xB9, "eth": 0xBA, "ohorn": 0xBC, "uhorn": 0xBD,
    "deg": 0xC0, "scriptl": 0xC1, "phono": 0xC2, "copy": 0xC3, "sharp": 0xC4, "iquest": 0xC5,
    "iexcl": 0xC6, "szlig": 0xC7, "euro": 0xC8,
}  # fmt: skip
_MARC8 = _ACCENTS | _SIGNS
_SYNTAX = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}"}
_ESCAPES = str.maketrans({sign: f"{{{name}}}" for name, sign in _SYNTAX.items() if sign != "\\"})
_MNEMONIC = re.compile(r"\{([A-Za-z0-9+]{2,10})\}")
_TOKEN = re.compile(_MNEMONIC.pattern + r"|&#[xX][0-9A-Fa-f]{2,6};|[^ -~]")


def escape(text: str) -> str:
    return text.translate(_ESCAPES)


def expand(text: str) -> str:
    """The text of one subfield. Braces around anything else stay as they are."""
    if "{" not in text:
        return text
    if all(name in _SYNTAX for name in _MNEMONIC.findall(text)):
        return _MNEMONIC.sub(lambda match: _SYNTAX[match[1]], text)
    # Mnemonics stand for bytes of MARC-8, with its order of accents and its escape sequences.
    return marc8.decode(_TOKEN.sub(_as_marc8, text).encode("latin-1"))


def _as_marc8(match: re.Match[str]) -> str:
    name = match[1]
    if name is None:
        return match[0] if match[0][0] in "&\x1b" else f"&#x{ord(match[0]):04X};"
    if name in _MARC8:
        return chr(_MARC8[name])
    if name[1:] in _ACCENTS and name[0].isalpha():
        return chr(_ACCENTS[name[1:]]) + name[0]
    if name.endswith("slash") and name in name2codepoint:
        return f"&#x{name2codepoint[name]:04X};"
    if re.fullmatch("[A-F][0-9A-F]|8[89DE]|1B", name) and marc8.is_known(int(name, 16)):
        return chr(int(name, 16))
    if re.fullmatch(r"U\+[0-9A-Fa-f]{4,6}", name):
        return f"&#x{name[2:]};"
    return match[0]
