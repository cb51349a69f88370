"""Reads OAI-PMH responses.

The envelope is parsed strictly, so a page that is not whole is never taken for a short one. The
records are cut out of it first and kept byte for byte, so that a stray character in one of them
does not hold up the harvest: the MARC reader repairs and reports it in every conversion.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from xml.etree.ElementTree import Element, ParseError, fromstring

from marc2tab.errors import InputError
from marc2tab.marc.draft import shown
from marc2tab.marc.formats import looks_like

_PREFIX = rb"(?:[\w.-]++:)?"
_ROOT = re.compile(rb"<(" + _PREFIX + rb"OAI-PMH)[\s>]")
_CONTENT_START = re.compile(rb"<(" + _PREFIX + rb"(?:metadata|about))(?:\s[^<>]*)?(?<!/)>")
_HEADER = re.compile(rb"<" + _PREFIX + rb"header[\s>]")
_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")
_NAMESPACE = re.compile(rb"""\sxmlns:([\w.-]+)\s*=\s*("[^"<>]*"|'[^'<>]*')""")


class HarvestError(InputError):
    """The server did not give what was asked for."""


class BrokenResponseError(HarvestError):
    """What arrived is not a whole OAI-PMH response. Asking again may help."""


class ProtocolError(HarvestError):
    """The server answered with an OAI-PMH error, such as noRecordsMatch."""

    def __init__(self, code: str, text: str) -> None:
        super().__init__(f'The server reports {shown(code)}: "{shown(text)}".')
        self.code = code


@dataclass(frozen=True)
class Item:
    """A header, with its record if one was sent."""

    identifier: str
    datestamp: str
    is_deleted: bool
    metadata: bytes = b""
    about: str = ""
    """The text of <about>, where Koha says why a record is empty."""


class Response:
    """The answer to one request. Raises ProtocolError if that answer is an error."""

    def __init__(self, body: bytes, verb: str) -> None:
        self._contents: list[bytes] = []
        envelope = self._without_contents(_document(body))
        self._namespaces = dict(_NAMESPACE.findall(envelope))
        try:
            root = fromstring(envelope.decode(errors="replace"))
        except ParseError as error:
            raise BrokenResponseError(f"The server's answer is faulty XML ({error}).") from None
        self.date = _text(root, "responseDate")
        if (fault := root.find("{*}error")) is not None:
            raise ProtocolError(fault.get("code", "an error"), " ".join((fault.text or "").split()))
        if (answer := root.find(f"{{*}}{verb}")) is None:
            raise BrokenResponseError(f"The server's answer has no <{verb}>.")
        self._answer = answer
        # Some servers put the token after the list instead of in it.
        token = root.find(".//{*}resumptionToken")
        self.token = "" if token is None else (token.text or "").strip()
        size = "" if token is None else token.get("completeListSize", "")
        self.list_size = int(size) if re.fullmatch("[0-9]{1,12}", size) else None

    def text(self, name: str) -> str:
        return _text(self._answer, name)

    def formats(self) -> dict[str, str]:
        """From each metadata prefix to its namespace and schema."""
        return {
            _text(one, "metadataPrefix"): _text(one, "metadataNamespace") + _text(one, "schema")
            for one in self._answer.iterfind("{*}metadataFormat")
        }

    def items(self) -> list[Item]:
        records = self._answer.findall("{*}record")
        pairs = [(record.find("{*}header"), record) for record in records]
        pairs += [(header, header) for header in self._answer.iterfind("{*}header")]
        return [self._item(header, record) for header, record in pairs]

    def _item(self, header: Element | None, record: Element) -> Item:
        if header is None or not (identifier := _text(header, "identifier")):
            raise BrokenResponseError("The server sent a record without an identifier.")
        metadata, about = (self._content(_text(record, name)) for name in ("metadata", "about"))
        declared = b"".join(b" xmlns:%s=%s" % pair for pair in self._namespaces.items())
        return Item(
            identifier,
            _text(header, "datestamp"),
            header.get("status") == "deleted",
            metadata and b"<metadata%s>%s</metadata>" % (declared, metadata),
            " ".join(re.sub(rb"<[^<>]*>", b" ", about).decode(errors="replace").split()),
        )

    def _content(self, number: str) -> bytes:
        return self._contents[int(number)] if number else b""

    def _without_contents(self, document: bytes) -> bytes:
        """Replace what is inside each <metadata> and <about> by its index in `_contents`."""
        pieces, position = [], 0
        while start := _CONTENT_START.search(document, position):
            end = re.compile(rb"</%s\s*>" % re.escape(start[1])).search(document, start.end())
            if not end or _HEADER.search(document, start.end(), end.start()):
                raise BrokenResponseError("The server's answer has a record that does not end.")
            pieces += [document[position : start.end()], b"%d" % len(self._contents), end[0]]
            self._contents.append(document[start.end() : end.start()].strip())
            position = end.end()
        return b"".join([*pieces, document[position:]])


def _document(body: bytes) -> bytes:
    """The root element alone, in UTF-8. This leaves out any DOCTYPE, and so any entity."""
    if not (start := _ROOT.search(body)):
        raise BrokenResponseError(f"The server's answer is not OAI-PMH: {looks_like(body)}.")
    if not (end := re.compile(rb"</%s\s*>" % re.escape(start[1])).search(body, start.end())):
        raise BrokenResponseError("The server's answer is cut off.")
    document = body[start.start() : end.end()]
    try:
        document.decode()
    except UnicodeDecodeError:
        if declared := _ENCODING.match(body):
            with suppress(LookupError, ValueError):
                return document.decode(declared[1].decode()).encode()
    return document


def _text(parent: Element, name: str) -> str:
    return (parent.findtext(f"{{*}}{name}") or "").strip()
