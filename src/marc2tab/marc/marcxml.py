"""MARCXML and MarcXchange, alone or wrapped in an OAI-PMH or SRU response.

Each record is cut out and parsed on its own. So a damaged one costs no other, and the parser
never sees a document type declaration, which is the only place to define an entity.
"""

import re
from html import unescape
from html.entities import html5
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers.expat import ErrorString

from marc2tab.marc import limits
from marc2tab.marc.draft import DELIMITER, DamageError, Draft, Spans, shown

DELETED = "deleted in the OAI-PMH response"

_PREFIX = rb"(?:[\w.-]++:)?"
_TOKEN = re.compile(rb"<(?:(/?)" + _PREFIX + rb"record(?:\s[^<>]*+)?>|!--|!\[CDATA\[)")
MARC_ELEMENT = re.compile(rb"(?:<|&lt;)" + _PREFIX + rb"(?:leader|controlfield|datafield)[\s>&]")
_DELETED_HEADER = r"""<(?:[\w.-]++:)?header\s[^<>]*status\s*=\s*["']deleted["']"""
_IS_DELETED = re.compile(_DELETED_HEADER.encode())
_OAI_IDENTIFIER = re.compile(r"<(?:[\w.-]++:)?identifier>([^<]*)")
_CONTROL_NUMBER = re.compile(r"""tag\s*=\s*["']001["']\s*>([^<]*)<""")
_USED_PREFIX = re.compile(r"[<\s]([A-Za-z_][\w.-]*+):[\w.-]++(?:\s*=|[\s/>])", re.ASCII)
_ILLEGAL = re.compile(
    "[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]"
    r"|&#(?:[xX]0*(?:[0-8efEF]|1[0-9a-fA-F]|[fF]{3}[efEF]|[dD][89a-fA-F][0-9a-fA-F]{2})"
    r"|0*(?:[0-8]|1[4-9]|2\d|3[01]|6553[45]));"
)
_ILLEGAL_SPACE = re.compile(r"[\x0b\x0c]|&#(?:[xX]0*[bcBC]|0*1[12]);")
_LOOSE_AMPERSAND = re.compile(
    r"<!\[CDATA\[.*?(?:\]\]>|\Z)|&(?!#\w+;|(?:amp|lt|gt|quot|apos);)(\w+;)?", re.DOTALL
)


def split(buffer: bytes, final: bool) -> Spans:
    """Whatever stands between two record tags and holds MARC elements is a record."""
    opened: int | None = None
    position = previous = 0
    while token := _TOKEN.search(buffer, position):
        position = token.end()
        if token[1] is None:
            position = _skip_comment_or_cdata(buffer, token, opened is not None, final)
            if position < 0:
                return
            if opened is None and token[0] == b"<!--":
                if MARC_ELEMENT.search(buffer, previous, token.start()) is None:
                    previous = position
            continue
        content = MARC_ELEMENT.search(buffer, previous, token.start())
        if token[1] and opened is not None:
            yield opened, position
        elif content:
            start = content.start() if opened is None else opened
            yield start, position if token[1] else token.start()
        elif opened is not None and _IS_DELETED.search(buffer, previous, token.start()):
            previous = position
            continue
        opened = None if token[1] or token[0].endswith(b"/>") else token.start()
        previous = position
    if final and opened is not None:
        yield opened, len(buffer)
    elif final and (content := MARC_ELEMENT.search(buffer, previous)):
        yield content.start(), len(buffer)


def _skip_comment_or_cdata(buffer: bytes, token: re.Match[bytes], inside: bool, final: bool) -> int:
    """Where to look for the next record tag, or -1 if that takes more bytes to tell."""
    is_comment = token[0] == b"<!--"
    end = buffer.find(b"-->" if is_comment else b"]]>", token.end())
    # If it holds a leader, it either wraps a whole record or has lost its end.
    limit = end if end >= 0 else len(buffer)
    if (inside or not is_comment) and buffer.find(b"leader>", token.end(), limit) >= 0:
        return token.end()
    if end < 0:
        return token.end() if final else -1
    return end + 3


def read(text: str) -> Draft:
    draft = Draft()
    if "deleted" in text and re.search(_DELETED_HEADER, text):
        identifier = _OAI_IDENTIFIER.search(text)
        return Draft(passed_over=DELETED, id=unescape(identifier[1]) if identifier else "")
    record = _parse(draft, text)
    packed = record.find("{*}recordData")
    if packed is not None and (packed.text or "").lstrip().startswith("<"):
        record = _parse(draft, re.sub(r"^\s*<\?xml[^>]*>", "", packed.text or ""))
    if record.find("{*}recordData") is not None or record.find("{*}metadata") is not None:
        return Draft(passed_over="not MARC in the OAI-PMH or SRU response")
    for element in record:
        name = element.tag.rpartition("}")[2]
        if name == "datafield":
            draft.add(element.get("tag", "").strip(), _data_field(draft, element))
        elif name == "controlfield":
            draft.add(element.get("tag", "").strip(), _text(element))
        elif name == "leader":
            draft.add("LDR", _text(element).strip("\r\n\t"))
        else:
            _note_unknown(draft, "", element)
    return draft


def control_number(text: str) -> str:
    match = _CONTROL_NUMBER.search(text)
    return match[1] if match else ""


def _data_field(draft: Draft, field: Element) -> str:
    first, second = field.get("ind1") or "", field.get("ind2") or ""
    if len(first) != 1 or len(second) != 1:
        first, second = draft.indicators(field.get("tag", ""), first, second)
    parts = [first + second + (field.text or "").strip()]
    for subfield in field:
        code = subfield.get("code")
        if code is None or len(code) != 1:
            code = (code or "").strip()
        if len(code) == 1:
            parts.append(code + (_text(subfield) if len(subfield) else subfield.text or ""))
        elif subfield.tag.endswith("subfield"):
            draft.note_faulty_code(field.get("tag", ""), code + " " + _text(subfield))
        else:
            _note_unknown(draft, field.get("tag", ""), subfield)
    return DELIMITER.join(parts)


def _text(element: Element) -> str:
    level = list(element)
    for _ in range(limits.NESTING):
        if not level:
            return "".join(element.itertext())
        level = [child for parent in level for child in parent]
    raise DamageError("nested too deeply", f"it is nested more than {limits.NESTING} levels deep")


def _note_unknown(draft: Draft, tag: str, element: Element) -> None:
    message = (
        f"<{element.tag.rpartition('}')[2]}> does not belong here in MARCXML and was left out."
    )
    draft.note("unknown element", tag, " ".join(_text(element).split()), message)


def _parse(draft: Draft, text: str) -> Element:
    try:
        return _parse_fragment(text, text[: text.find(">") + 1])
    except (ParseError, UnicodeEncodeError):
        pass
    # DEL is a control character that XML allows, to be reported and removed with the others.
    repaired = _ILLEGAL.sub("\x7f", _ILLEGAL_SPACE.sub(" ", text))
    repaired = _LOOSE_AMPERSAND.sub(lambda match: _repair_ampersand(draft, match), repaired)
    try:
        return _parse_fragment(repaired, repaired)
    except ParseError as error:
        if not re.search(r"</(?:[\w.-]+:)?record\s*>$", text):
            raise DamageError("cut-off record", "it has no closing </record>") from error
        cause = f"its XML is faulty on its line {error.position[0]} ({ErrorString(error.code)})"
        raise DamageError("faulty XML", cause) from error


def _parse_fragment(text: str, with_prefixes: str) -> Element:
    """Parse an element whose prefixes may have been declared outside it."""
    prefixes = set(_USED_PREFIX.findall(with_prefixes)) - {"xml", "xmlns"}
    declarations = "".join(f' xmlns:{prefix}="{prefix}"' for prefix in prefixes)
    wrapper = fromstring(f"<wrapper{declarations}>{text}</wrapper>")
    if len(wrapper) != 1:
        raise DamageError("faulty XML", "it is not one <record> element")
    return wrapper[0]


def _repair_ampersand(draft: Draft, match: re.Match[str]) -> str:
    if match[0].startswith("<"):
        return match[0]
    if match[1] and match[1] not in html5:
        cause = f"it uses the entity {shown(match[0])}, and entities are never expanded"
        raise DamageError("XML entity", cause)
    meaning = html5[match[1]] if match[1] else "&"
    message = f'XML does not allow "{match[0]}" here. It was read as "{shown(meaning)}".'
    context = match.string[max(0, match.start() - 20) : match.end() + 20]
    draft.note("faulty XML", "", context, message)
    return "".join(f"&#{ord(char)};" for char in meaning)
