"""MARCXML and MarcXchange, alone or wrapped in an OAI-PMH or SRU response.

Each record is cut out and parsed on its own. So a damaged one costs no other, and the parser
never sees a document type declaration, which is the only place to define an entity.
"""

import re
from html import unescape
from html.entities import html5
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers.expat import ErrorString

from marc2tab.marc import limits, oai
from marc2tab.marc.draft import DELIMITER, DamageError, Draft, Spans, shown
from marc2tab.marc.leader import supply_missing_leader

DELETED = "deleted in the OAI-PMH response"

_PREFIX = rb"(?:[\w.-]++:)?"
_TOKEN = re.compile(rb"<(?:(/?)" + _PREFIX + rb"record(?:\s[^<>]*+)?>|!--|!\[CDATA\[)")
MARC_ELEMENT = re.compile(rb"(?:<|&lt;)" + _PREFIX + rb"(?:leader|controlfield|datafield)[\s>&]")
_ROOT = re.compile(rb"<" + _PREFIX + rb"([A-Za-z_][\w.-]*+)[\s/>]")
_COMMENT_END, _CDATA_END = re.compile(rb"-->"), re.compile(rb"\]\]>")
_ANOTHER_RECORD = re.compile(rb"leader>|record>\s*+<" + _PREFIX + rb"record")
_SERVER_ERROR = re.compile(rb"(?s)<" + _PREFIX + rb"(error|diagnostic)\b[^<>]*>(.{0,2000}?)\1>")
_LAYOUT = re.compile(r"^[\r\n]\s*|[\r\n][ \t]*$")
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
    ahead = _Lookahead(buffer)
    while token := _TOKEN.search(buffer, position):
        position = token.end()
        content = ahead.find(MARC_ELEMENT, previous)
        has_content = content < token.start()
        if token[1] is None:
            position = _skip_comment_or_cdata(ahead, token, opened is not None, final)
            previous = previous if has_content or opened is not None else position
            continue
        if token[1] and opened is not None:
            yield opened, position
        elif has_content:
            yield content if opened is None else opened, position if token[1] else token.start()
        elif opened is not None and _IS_DELETED.search(buffer, previous, token.start()):
            previous = position
            continue
        opened = None if token[1] or token[0].endswith(b"/>") else token.start()
        previous = position
    start = ahead.find(MARC_ELEMENT, previous) if opened is None else opened
    if final and start < len(buffer):
        yield start, len(buffer)


class _Lookahead:
    """Searches from positions that only grow, without scanning the same bytes twice."""

    def __init__(self, buffer: bytes) -> None:
        self.buffer = buffer
        self._found: dict[re.Pattern[bytes], int] = {}

    def find(self, pattern: re.Pattern[bytes], position: int) -> int:
        """Where the next match starts, or else the end of the buffer."""
        if self._found.get(pattern, -1) < position:
            match = pattern.search(self.buffer, position)
            self._found[pattern] = match.start() if match else len(self.buffer)
        return self._found[pattern]


def _skip_comment_or_cdata(
    ahead: _Lookahead, token: re.Match[bytes], inside: bool, final: bool
) -> int:
    """Where to look for the next record tag."""
    is_comment = token[0] == b"<!--"
    end = ahead.find(_COMMENT_END if is_comment else _CDATA_END, token.end())
    # If it reaches into a record, it either wraps that record or has lost its end.
    if (inside or not is_comment) and ahead.find(_ANOTHER_RECORD, token.end()) < end:
        return token.end()
    return token.end() if final and end == len(ahead.buffer) else end


def root_name(head: bytes) -> str:
    match = _ROOT.search(re.sub(rb"(?s)<!--.*?(?:-->|\Z)", b"", head[:100_000]))
    return match[1].decode() if match else ""


def check_end(head: bytes, tail: bytes) -> tuple[str, str] | None:
    error = _SERVER_ERROR.search(tail[:100_000])
    if error and not oai.NO_MATCH.match(error[0]):
        said = " ".join(re.sub(r"<[^<>]*>?", " ", error[2].decode(errors="replace")).split())
        return "error from the server", f'The response reports an error: "{shown(unescape(said))}".'
    root = root_name(head)
    closing = rb"</%s%s\s*>|/>\s*$" % (_PREFIX, re.escape(root.encode()))
    if root != "record" and not re.search(closing, tail):
        return "cut-off file", f"The file has no closing </{root}>, so records may be missing."
    return None


def read(text: str) -> Draft:
    draft = Draft()
    if re.match(rf"<[^<>]*+>\s*+(?:<!--[^>]*+>\s*+)*{_DELETED_HEADER}", text):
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
            draft.add(element.get("tag", "").strip(), _LAYOUT.sub("", _text(element)))
        elif name == "leader":
            draft.add("LDR", _LAYOUT.sub("", _text(element)))
        else:
            _note_unknown(draft, "", element)
    supply_missing_leader(draft)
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
        if subfield.tail and not subfield.tail.isspace():
            message = "Text that stands in no subfield was left out."
            draft.note("no subfield code", field.get("tag", ""), subfield.tail.strip(), message)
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
