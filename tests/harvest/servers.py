"""OAI-PMH servers on loopback: a real one, and a mock that can be given any habit."""

import threading
from contextlib import contextmanager
from datetime import datetime, timedelta
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from lxml import etree
from oaipmh import common, error, metadata, server

MARC = "http://www.loc.gov/MARC21/slim"


def marcxml(number, title="Annals", status="c", more=""):
    digits = f"{9990000 + number}"
    check = -sum(int(digit) * (8 - at) for at, digit in enumerate(digits)) % 11
    fields = {"022": f"{digits[:4]}-{digits[4:]}{'0123456789X'[check]}", "245": title, "246": title}
    return (
        f'<record xmlns="{MARC}">\n<leader>00000{status}as a2200000 i 4500</leader>\n'
        f'<controlfield tag="001">r{number}</controlfield>'
        + "".join(field(tag, "a", text) for tag, text in fields.items())
        + f"{more}</record>"
    )


def field(tag, code, text):
    subfield = f'<subfield code="{code}">{text}</subfield>'
    return f'<datafield tag="{tag}" ind1="1" ind2="3">{subfield}</datafield>\n'


@contextmanager
def serving(answer):
    """`answer` takes the arguments and gives a body, or a status, headers and a body."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            given = answer(dict(parse_qsl(urlsplit(self.path).query)))
            status, headers, body = given if isinstance(given, tuple) else (200, {}, given)
            self.send_response_only(status)
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body.encode() if isinstance(body, str) else body)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as http:
        http.handle_error = lambda *_: None
        threading.Thread(target=http.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{http.server_port}/oai"
        http.shutdown()


class Catalogue:
    """Records by identifier, each with the time of its last change. A deleted one is None."""

    def __init__(self, now):
        self.now, self.records, self.asked = now, {}, []
        self.habit = lambda arguments, answer: answer

    def set(self, number, xml):
        self.records[f"oai:x&y:{number}"] = (self.now, xml)

    def live(self):
        return {name: xml for name, (_, xml) in self.records.items() if xml}

    def __call__(self, arguments):
        self.asked.append(dict(arguments))
        return self.habit(arguments, self.answer(dict(arguments)))


class Mock(Catalogue):
    """Lists run by identifier, not by date, three records a page. Tokens hold / : & and +."""

    granularity, deletions = "YYYY-MM-DDThh:mm:ssZ", "persistent"

    def __init__(self):
        super().__init__(datetime(2020, 3, 1, 12))

    def stamp(self, moment):
        return f"{moment:%Y-%m-%dT%H:%M:%SZ}"[: len(self.granularity)]

    def wrap(self, body):
        return (
            '<?xml version="1.0"?><OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
            f"<responseDate>{self.now:%Y-%m-%dT%H:%M:%SZ}</responseDate>{body}</OAI-PMH>"
        )

    def error(self, code):
        return self.wrap(f'<error code="{code}">No.</error>')

    def item(self, name, verb):
        moment, xml = self.records[name]
        header = "<header>" if xml else '<header status="deleted">'
        header += f"<identifier>{escape(name)}</identifier>"
        header += f"<datestamp>{self.stamp(moment)}</datestamp></header>"
        content = f"<metadata>{xml}</metadata>" if xml else ""
        return header if verb == "ListIdentifiers" else f"<record>{header}{content}</record>"

    def answer(self, arguments):
        verb = arguments.pop("verb")
        if verb == "Identify":
            self.now += timedelta(days=2)
            body = "<earliestDatestamp>2020-01-01</earliestDatestamp>"
            body += f"<deletedRecord>{self.deletions}</deletedRecord>"
            body += f"<granularity>{self.granularity}</granularity>"
        elif verb == "ListMetadataFormats":
            body = "".join(
                f"<metadataFormat><metadataPrefix>{name}</metadataPrefix></metadataFormat>"
                for name in ("oai_dc", "MARC21-xml")
            )
        elif arguments.get("metadataPrefix", "MARC21-xml") != "MARC21-xml":
            return self.error("cannotDisseminateFormat")
        elif verb != "GetRecord":
            return self.page(verb, arguments)
        elif arguments["identifier"] not in self.records:
            return self.error("idDoesNotExist")
        else:
            body = self.item(arguments["identifier"], verb)
        return self.wrap(f"<{verb}>{body}</{verb}>")

    def matching(self, since, until):
        stamps = {name: self.stamp(moment) for name, (moment, _) in self.records.items()}
        return sorted(name for name, stamp in stamps.items() if since <= stamp <= (until or "9"))

    def page(self, verb, arguments):
        since, until, after = arguments.get("from", ""), arguments.get("until", ""), ""
        if token := arguments.pop("resumptionToken", ""):
            if arguments.keys() - {"apikey"}:
                return self.error("badArgument")
            since, until, after = token.split("/+")
        if since and len(since) != len(self.granularity):
            return self.error("badArgument")
        every = self.matching(since, until)
        if not (names := [name for name in every if name > after]):
            return self.error("noRecordsMatch")
        token = escape(f"{since}/+{until}/+{names[2]}") if len(names) > 3 else ""
        body = "".join(self.item(name, verb) for name in names[:3])
        body += f'<resumptionToken completeListSize="{len(every)}">{token}</resumptionToken>'
        return self.wrap(f"<{verb}>{body}</{verb}>")


class Real(Catalogue):
    """The BatchingServer of the oaipmh package, which goes by the real clock."""

    def __init__(self, now, page_size=3):
        super().__init__(now)
        writers = metadata.MetadataRegistry()
        writers.registerWriter("marc21", lambda parent, xml: parent.append(etree.fromstring(xml)))
        self.answer = server.BatchingServer(self, writers, None, page_size).handleRequest

    def identify(self):
        first, granularity = datetime(2020, 1, 1), "YYYY-MM-DDThh:mm:ssZ"
        address = "http://127.0.0.1/not-to-be-used"
        return common.Identify("Test", address, "2.0", [], first, "persistent", granularity, [])

    def listMetadataFormats(self, identifier=None):
        return [("marc21", "", MARC)]

    def listRecords(self, metadataPrefix, from_=None, cursor=0, batch_size=10, **_):
        found = [
            (common.Header(None, name, moment, [], not xml), xml, None)
            for name, (moment, xml) in self.records.items()
            if not from_ or moment >= from_
        ]
        if not found:
            raise error.NoRecordsMatchError
        return found[cursor : cursor + batch_size]
