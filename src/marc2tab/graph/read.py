"""Reading a graph that any tool wrote, as triples in the spelling of `terms`."""

import codecs
import gzip
import io
import re
import zlib
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyoxigraph

from marc2tab.errors import InputError, OutputError
from marc2tab.graph.formats import HDT, JSON_LD, RDF_XML, TURTLE, Format, format_for
from marc2tab.graph.parsing import BadSyntaxError, Speller, parse
from marc2tab.graph.read_rdfxml import rdfxml_triples
from marc2tab.graph.terms import XSD_STRING

BLOCK_CHARACTERS = 2 << 20
_BATCH_TRIPLES = 16_384

# Lines that are surely valid and already in our spelling, in RE2 syntax. A parser gets the rest.
_PATH = r"(?:[A-Za-z0-9\-._~!$&'()*+,;=:@/?\x{A0}-\x{D7FF}]|%[0-9A-Fa-f]{2})*"
_IRI = rf"<[a-z]+:(?://[A-Za-z0-9.\-]+(?:/{_PATH})?|[A-Za-z0-9]{_PATH})(?:#{_PATH})?>"
_NODE = rf"(?:{_IRI}|_:[A-Za-z0-9]+)"
_LITERAL = rf'"(?:[^"\\]|\\[\\"nr])*"(?:@[a-z]{{2,3}}|\^\^{_IRI})?'
_TRIPLE = rf"{_NODE} {_IRI} (?:{_NODE}|{_LITERAL})"

_LABEL = r'_:[^ \t<"#]*[^ \t<"#.]'
_LABELS = re.compile(rf"[ \t]*(?:({_LABEL})|<[^>]*>)[ \t]*<[^>]*>[ \t]*({_LABEL})?")


def read_statements(path: Path) -> Iterator[pa.Array]:
    """The triples of an RDF file, unsorted, with any duplicates and without graph names.

    N-Triples and N-Quads keep their blank node labels; the other formats get `_:b1`, `_:b2` and
    so on. Language tags get their usual case (`en-GB`). JSON-LD alone is read whole.
    """
    if path.name.lower().removesuffix(".gz").endswith(HDT.extensions):
        raise InputError(f"{path}: marc2tab writes HDT but does not read it. Give it N-Triples.")
    try:
        format = format_for(path.name)
    except OutputError as error:
        raise InputError(str(error)) from None
    try:
        with path.open("rb") as file:
            stream = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
            yield from _batches(stream, format, path.absolute().as_uri())
    except BadSyntaxError as error:
        place = f"{path}:{error.line}" if error.line else path
        raise InputError(f"{place}: cannot be read as {format.name}: {error}") from None
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise InputError(f"{path}: the gzip file is damaged or cut short.") from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror or error}.") from None


def _batches(
    stream: io.BufferedReader | gzip.GzipFile, format: Format, base: str
) -> Iterator[pa.Array]:
    if format.name == RDF_XML.name:
        triples = rdfxml_triples(stream, base)
    elif format.name == TURTLE.name:
        blocks = (block for _, block in _utf8_blocks(stream, newline=""))
        triples = map(Speller().triple, parse(blocks, TURTLE.media_type, base))
    elif format.name == JSON_LD.name:
        from marc2tab.graph.read_jsonld import jsonld_triples

        text = "".join(block.decode() for _, block in _utf8_blocks(stream, newline=None))
        triples = jsonld_triples(text, base)
    else:
        for first_line, block in _utf8_blocks(stream, newline=None):
            if len(batch := _line_triples(block, first_line, format)):
                yield batch
        return
    while batch := list(islice(triples, _BATCH_TRIPLES)):
        yield pa.array(batch, pa.string())


def _utf8_blocks(
    stream: io.BufferedReader | gzip.GzipFile, newline: str | None
) -> Iterator[tuple[int, bytes]]:
    """Whole lines of sound UTF-8, with the number of the first."""
    utf16 = stream.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    encoding = "utf-16" if utf16 else "utf-8-sig"
    line = 1
    with io.TextIOWrapper(stream, encoding, "surrogateescape", newline) as text:
        try:
            while block := text.read(BLOCK_CHARACTERS) + text.readline():
                yield line, block.encode()
                line += block.count("\n")
        except UnicodeEncodeError as error:
            line += block.count("\n", 0, error.start)
            raise BadSyntaxError("the text is not UTF-8", line) from None
        except UnicodeDecodeError:
            raise BadSyntaxError("the UTF-16 text is damaged") from None


def _line_triples(block: bytes, first_line: int, format: Format) -> pa.Array:
    """N-Triples or N-Quads. Lines in our own spelling never leave Arrow."""
    lines = pc.split_pattern(pa.array([block.removesuffix(b"\n")], pa.string()), "\n").flatten()
    graph = f" {_IRI}" if format.named_graphs else ""
    ours = pc.and_not(
        pc.match_substring_regex(lines, rf"^{_TRIPLE}{graph} \.$"),
        pc.match_substring_regex(lines, re.escape(f'"^^<{XSD_STRING}>')),
    )
    words_after = 2 if format.named_graphs else 1
    parts = pc.split_pattern(lines.filter(ours), " ", max_splits=words_after, reverse=True)
    triples = pc.list_element(parts, 0)
    if not ours.false_count:
        return triples
    others = pc.indices_nonzero(pc.invert(ours))
    numbered = zip(others.to_pylist(), lines.take(others).to_pylist(), strict=True)
    parsed = _parsed_lines(((first_line + index, line) for index, line in numbered), format)
    return pa.concat_arrays([triples, pa.array(list(parsed), pa.string())])


def _parsed_lines(lines: Iterable[tuple[int, str]], format: Format) -> Iterator[str]:
    for number, line in lines:
        try:
            for triple in parse([f"{line}\n".encode()], format.media_type):
                yield Speller(_written_labels(line, triple)).triple(triple)
        except BadSyntaxError as error:
            raise BadSyntaxError(str(error), number) from None


def _written_labels(line: str, triple: Any) -> dict[str, str]:
    """The parser gives blank nodes random labels; this leads back to those in the line."""
    written = _LABELS.match(line)
    terms = zip((triple.subject, triple.object), written.groups() if written else (), strict=False)
    return {term.value: label for term, label in terms if isinstance(term, pyoxigraph.BlankNode)}
