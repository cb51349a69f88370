"""Made-up records, and the ways in which library systems export them."""

import io
import json
import unicodedata
import zipfile
from xml.sax.saxutils import escape

from pymarc.marc8_mapping import CHARSET_45

from marc2tab.marc import parse, read_batches

LEADER = "00000cas a2200000 i 4500"
FIXED = "190220d19852007enkmr p       0   a0eng  "
_ANSEL = {chr(point): byte for byte, (point, _) in CHARSET_45.items()}


def serial(number, title="Marées et Küsten"):
    """Tags and contents. `‡` stands for the subfield delimiter."""
    return [
        ("001", f"rec {number}"),
        ("008", FIXED),
        ("022", f"0 ‡a9990-{number:04}"),
        ("245", f'00‡a{title} :‡b"R&D" <{number}> {{acute}} a\\b ^2'),
        ("500", "  ‡aUS$5, or £4."),
        ("856", f"40‡uhttps://example.org/?a={number}&b=2"),
    ]


def to_marc8(text):
    data = bytearray()
    for char in text:
        letter, *marks = unicodedata.normalize("NFD", char)
        if char.isascii():
            data += char.encode()
        elif letter.isascii() and all(mark in _ANSEL for mark in marks):
            data += bytes(_ANSEL[mark] for mark in marks) + letter.encode()
        else:
            data += bytes([_ANSEL[char]]) if char in _ANSEL else b"&#x%04x;" % ord(char)
    return bytes(data)


def iso(fields, leader=LEADER, encode=str.encode):
    directory = body = b""
    for tag, content in fields:
        data = content if isinstance(content, bytes) else encode(content.replace("‡", "\x1f"))
        directory += b"%s%04d%05d" % (tag.encode(), min(len(data) + 1, 9999), len(body) % 100_000)
        body += data + b"\x1e"
    base = 25 + len(directory)
    length = min(base + len(body) + 1, 99_999)
    head = f"{length:05}{leader[5:12]}{base:05}{leader[17:]}"
    return head.encode() + directory + b"\x1e" + body + b"\x1d"


def marc8(fields):
    return iso(fields, LEADER[:9] + " " + LEADER[10:], to_marc8)


def xml(fields, leader=LEADER, prefix=""):
    lines = [f"<{prefix}record>", f"<{prefix}leader>{leader}</{prefix}leader>"]
    for tag, content in fields:
        head, *subfields = content.split("‡")
        if not subfields:
            element = f"{prefix}controlfield"
            lines.append(f'<{element} tag="{tag}">{escape(head.rstrip())}</{element}>')
            continue
        lines.append(f'<{prefix}datafield tag="{tag}" ind1="{head[:1]}" ind2="{head[1:]}">')
        lines += [
            f'  <{prefix}subfield code="{part[:1]}">{escape(part[1:])}</{prefix}subfield>'
            for part in subfields
        ]
        lines.append(f"</{prefix}datafield>")
    return "\n".join([*lines, f"</{prefix}record>"]).encode()


def marc_json(fields, leader=LEADER, **options):
    entries = []
    for tag, content in fields:
        head, *parts = content.split("‡")
        subfields = [{part[:1]: part[1:]} for part in parts]
        data = {"ind1": head[:1], "ind2": head[1:], "subfields": subfields}
        entries.append({tag: data if parts else head})
    options.setdefault("ensure_ascii", False)
    return json.dumps({"leader": leader, "fields": entries}, **options).encode()


def mrk(fields, leader=LEADER):
    escapes = str.maketrans({"$": "{dollar}", "{": "{lcub}", "}": "{rcub}"})
    lines = ["=LDR  " + leader.replace(" ", "\\")]
    for tag, content in fields:
        head, *parts = content.translate(escapes).split("‡")
        lines.append(f"={tag}  " + "$".join([head.replace(" ", "\\"), *parts]))
    return "\n".join([*lines, "", ""]).encode()


def aleph(fields, leader=LEADER):
    number = "".join(filter(str.isdigit, dict(fields).get("022", ""))).zfill(9)
    lines = ["FMT   L SE", "LDR   L " + leader.replace(" ", "^")]
    for tag, content in fields:
        head, *parts = content.split("‡")
        if parts:
            lines.append(f"{tag}{head[:2]:2} L " + "$$".join([head[2:], *parts]))
        else:
            lines.append(f"{tag}   L " + head.replace(" ", "^"))
    return "".join(f"{number} {line}\n" for line in lines).encode()


def collection(records):
    start = b'<?xml version="1.0"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
    return start + b"\n".join(records) + b"\n</collection>\n"


def array(records):
    return b"[" + b",".join(records) + b"]"


# How to write one record, and how to make a file of several.
FORMATS = {
    "iso": (iso, b"".join),
    "marc8": (marc8, b"".join),
    "xml": (xml, collection),
    "json lines": (marc_json, b"\n".join),
    "json array": (marc_json, array),
    "mrk": (mrk, b"".join),
    "aleph": (aleph, b"".join),
}
TEXT_FORMATS = list(FORMATS)[2:]


def export(name, records):
    write, join = FORMATS[name]
    return join([write(record) for record in records])


def zipped(members, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return stream.getvalue()


def batches_in(folder, data, size=1000):
    path = folder / "records.dat"
    path.write_bytes(data)
    return list(read_batches([path], size))


def records_in(folder, data):
    return [record for batch in batches_in(folder, data) for record in parse(batch)]


def file_problems(folder, data):
    return [problem.kind for batch in batches_in(folder, data) for problem in batch.problems]


def kinds(record):
    return [problem.kind for problem in record.problems]


def subfields(record, tag):
    return next(field.subfields for field in record.fields if field.tag == tag)
