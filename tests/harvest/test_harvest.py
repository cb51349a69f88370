import gzip
import re
import shutil
import subprocess
import threading
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from harvest.servers import MARC, Mock, Real, field, marcxml, serving
from marc2tab.harvest.entries import read_entries, write_entries
from marc2tab.harvest.locking import only_run_in
from support import COMMAND, problems, run, succeed, write


@pytest.fixture(autouse=True)
def waits(here, monkeypatch):
    slept = []
    monkeypatch.setattr("marc2tab.harvest.client.sleep", slept.append)
    return slept


@pytest.fixture
def mock():
    catalogue = Mock()
    for number in range(1, 8):
        catalogue.set(number, marcxml(number))
    with serving(catalogue) as catalogue.url:
        yield catalogue


def harvest(catalogue, *flags, status=0):
    catalogue.asked.clear()
    result = run("harvest", catalogue.url, "-o", "copy", *flags)
    assert result.exit_code == status, result.output
    return result.stderr


def held():
    entries = (pair for path in Path("copy").glob("*.gz") for pair in read_entries(path))
    found = ((name, re.search(b"(?s)<metadata>(.*)</metadata>", entry)) for name, entry in entries)
    return {name: xml and xml[1].decode() for name, xml in found}


def change(catalogue):
    catalogue.set(1, None)
    for number in (2, 3, 4, 8, 9):
        catalogue.set(number, marcxml(number, "Revised &amp; enlarged"))


def on_tokens(reply, times=99):
    """A habit: the first requests with a token get `reply(answer)`."""
    turns = iter(range(times))

    def habit(arguments, answer):
        is_hit = "resumptionToken" in arguments and next(turns, None) is not None
        return reply(answer) if is_hit else answer

    return habit


def no_habit(_, answer):
    return answer


def assert_graph_is_that_of(records):
    write("fresh.xml", f'<collection xmlns="{MARC}">{"".join(records)}</collection>')
    for name in ("copy", "fresh.xml"):
        succeed("materialize", name, "-o", f"{name}.nt", "--jobs", 1)
    assert Path("copy.nt").read_bytes() == Path("fresh.xml.nt").read_bytes() != b""
    assert problems("copy.problems.csv") == []


def test_a_real_server_through_changes_a_cut_off_page_and_a_kill():
    real = Real(datetime(2021, 1, 1))
    for number in range(1, 11):
        real.set(number, marcxml(number))
    with serving(real) as real.url:
        assert "10 records: 10 added" in harvest(real)
        assert "0 added, 0 changed and 0 deleted" in harvest(real)
        real.now = datetime.now(UTC).replace(tzinfo=None, microsecond=0)
        change(real)
        real.habit = on_tokens(lambda answer: answer[:-200])
        assert "cut off" in harvest(real, status=2)

        is_stalled, is_killed = threading.Event(), threading.Event()
        real.habit = on_tokens(lambda _: is_stalled.set() or is_killed.wait(60))
        with subprocess.Popen([*COMMAND, "harvest", real.url, "-o", "copy"]) as process:
            assert is_stalled.wait(60)
            process.kill()
        is_killed.set()
        real.habit = no_habit
        real.set(2, marcxml(2, "Changed again, on a page that was already fetched"))
        real.set(11, marcxml(11))
        assert "10 records: 1 added, 5 changed and 1 deleted" in harvest(real)
        assert "resumptionToken" in real.asked[1]
    assert_graph_is_that_of(real.live().values())


def test_the_marks_of_deletion_and_a_record_that_needs_repair(mock):
    harvest(mock)
    mock.set(1, marcxml(1, status="d"))
    mock.set(2, marcxml(2, more=field("DEL", "a", "Y")))
    mock.set(3, f'<record xmlns="{MARC}"><leader>00000das a2200000 i 4500</leader></record>')
    kept_by_the_register = marcxml(4, status="d", more=field("699", "8", "Cancelled"))
    mock.set(4, kept_by_the_register)
    mock.set(5, marcxml(5, "Stray \x1b & bare"))
    suppressed = field("999", "i", '1f2e</subfield><subfield code="t">1')
    mock.set(6, marcxml(6, more=suppressed))
    assert "5 deleted" in harvest(mock, "--max-loss", 80)
    assert held()["oai:x&y:5"] == marcxml(5, "Stray \x1b & bare")
    mock.set(5, marcxml(5))
    harvest(mock)
    assert_graph_is_that_of([kept_by_the_register, *map(marcxml, (5, 7))])


@pytest.mark.parametrize(
    ("granularity", "since"),
    [("YYYY-MM-DD", "2020-03-02"), ("YYYY-MM-DDThh:mm:ssZ", "2020-03-03T11:59:59Z")],
)
def test_a_later_run_starts_one_unit_before_the_servers_clock(mock, granularity, since):
    mock.granularity = granularity
    harvest(mock, "--set", "a:b c")
    change(mock)
    assert "8 records: 2 added, 3 changed and 1 deleted" in harvest(mock)
    assert (mock.asked[1]["from"], mock.asked[1]["set"], held()) == (since, "a:b c", mock.live())


def test_local_time_passed_off_as_utc(mock):
    mock.habit = lambda _, answer: (200, {"Date": "Tue, 03 Mar 2020 10:00:00 GMT"}, answer)
    harvest(mock)
    harvest(mock)
    assert mock.asked[1]["from"] == "2020-03-03T09:59:59Z"


def error(code, status=200):
    return lambda _: (status, {}, Mock().error(code))


def busy(status, wait):
    return lambda _: (status, {"Retry-After": wait, "Date": "Sun, 01 Mar 2020 12:00:00 GMT"}, "")


def emptied(answer):
    token = re.search("<resumptionToken.*</resumptionToken>", answer)
    return re.sub("<record>.*</record>", "", answer, flags=re.S) if token else answer


@pytest.mark.parametrize(
    ("reply", "seconds"),
    [
        (error("badResumptionToken"), []),
        (error("badResumptionToken", 400), []),
        (busy(503, "7"), [7]),
        (busy(429, "Sun, 01 Mar 2020 12:00:30 GMT"), [30]),
        (busy(503, "soon"), [1]),
        (lambda _: (502, {}, "<html>"), [1]),
        (lambda answer: answer[: len(answer) // 2], [1]),
        (lambda answer: (200, {"Content-Length": "99999"}, answer[:50]), [1]),
        (lambda answer: answer.replace("</metadata>", "", 1), [1]),
        (lambda answer: f"\ufeffNotice: deprecated\n{answer}<!-- 0.2 s -->", []),
        (emptied, []),
    ],
)
def test_faults_that_one_run_gets_over(mock, waits, reply, seconds):
    mock.habit = on_tokens(reply, 1)
    harvest(mock)
    assert (held(), waits) == (mock.live(), seconds)


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        (error("noRecordsMatch"), "The list is not complete"),
        (error("noRecordsMatch", 404), "The list is not complete"),
        (error("badResumptionToken"), "badResumptionToken"),
        (lambda answer: re.sub('">[^<]*</res', '">/+/+oai:x&amp;y:3</res', answer), "repeats"),
        (lambda answer: answer[:-12], "cut off"),
        (lambda answer: re.sub("<identifier>.*?</identifier>", "", answer), "without an ident"),
        (lambda _: "<!DOCTYPE html><html>Sign in", "looks like a web page"),
        (lambda answer: "<!DOCTYPE a [<!ENTITY e 'x'>]>" + answer.replace("&amp;y", "&e;"), "XML"),
        (lambda _: (403, {}, ""), "Ask its owner"),
        (busy(503, "86400"), "Try again later"),
        (busy(503, "600"), "Try again later"),
    ],
)
def test_a_run_that_fails_changes_nothing_and_the_next_misses_nothing(mock, reply, message):
    harvest(mock)
    before = held()
    change(mock)
    mock.habit = on_tokens(reply)
    assert message in harvest(mock, status=2)
    assert held() == before
    mock.habit = no_habit
    harvest(mock)
    assert held() == mock.live()


def test_no_records_match_with_status_404_is_no_news(mock):
    mock.habit = lambda _, answer: (404 if "noRecordsMatch" in answer else 200, {}, answer)
    harvest(mock)
    assert "7 records: 0 added" in harvest(mock)


def test_an_empty_record_keeps_its_old_copy_until_the_server_can_send_it(mock):
    harvest(mock)
    empty = f'<record xmlns="{MARC}"><leader>         a              </leader></record>'
    mock.set(3, f"{empty}</metadata><about><e>INVALID_METADATA</e></about><metadata>")
    for _ in range(2):
        assert re.search("oai:x&y:3: empty record.*INVALID_METADATA", harvest(mock))
        assert held()["oai:x&y:3"] == marcxml(3)
    mock.records["oai:x&y:3"] = (datetime(2020, 1, 1), marcxml(3, "Mended, with no new date"))
    assert "could not be had" not in harvest(mock)
    assert held() == mock.live()


def test_a_deleted_header_with_a_stub_and_an_older_version_later_in_the_list(mock):
    older = mock.item("oai:x&y:2", "ListRecords")
    harvest(mock)
    mock.set(1, None)
    mock.set(2, None)
    stub = f"</header><metadata><record>{field('DEL', 'a', 'Y')}</record></metadata>"
    mock.habit = lambda _, answer: answer.replace("</header>", stub).replace(
        "<resu", f"{older}<resu"
    )
    harvest(mock)
    assert held() == mock.live()


def test_a_record_that_comes_with_its_holdings(mock):
    holdings = marcxml(1, status="d").replace("das", "dy ")
    mock.set(1, f"<collection>{marcxml(1)}{holdings}</collection>")
    assert "7 records: 7 added" in harvest(mock)
    assert held() == mock.live()


def test_a_comparison_finds_what_the_server_did_not_send(mock):
    mock.deletions = "no"
    assert "--compare" not in harvest(mock)
    del mock.records["oai:x&y:1"]
    for number in (2, 9):
        mock.records[f"oai:x&y:{number}"] = (datetime(2020, 2, 2), marcxml(number, "Backdated"))
    assert "0 deleted.\nThis server may not tell of deletions" in harvest(mock)
    assert "1 added, 1 changed and 1 deleted" in harvest(mock, "--compare")
    assert held() == mock.live()
    assert [one["verb"] for one in mock.asked].count("GetRecord") == 2


def test_a_server_that_limits_the_hits_of_a_request(mock):
    for number in range(1, 8):
        mock.records[f"oai:x&y:{number}"] = (datetime(2020, 2, 4 * number), marcxml(number))

    def habit(arguments, answer):
        hits = mock.matching(arguments.get("from", ""), arguments.get("until", ""))
        is_start = arguments["verb"] == "ListRecords" and "resumptionToken" not in arguments
        return (413, {}, "") if is_start and len(hits) > 4 else answer

    mock.habit = habit
    harvest(mock)
    assert held() == mock.live()


@pytest.mark.parametrize("way", ["headers", "marks", "silence"])
def test_most_of_the_copy_is_not_deleted_unasked(mock, way):
    harvest(mock)
    before, flags = held(), ["--compare"] * (way == "silence")
    for number in range(1, 5):
        mock.set(number, marcxml(number, status="d") if way == "marks" else None)
        if way == "silence":
            mock.records.pop(f"oai:x&y:{number}")
    for _ in range(2):
        assert "would delete 4 of the 7 records" in harvest(mock, *flags, status=2)
        assert held() == before
    harvest(mock, *flags, "--max-loss", 100)
    assert held() == mock.live()


@pytest.mark.parametrize("files_written", [0, 2, 4])
def test_a_stop_while_files_are_written(mock, monkeypatch, files_written):
    harvest(mock)
    change(mock)
    turns = iter(range(files_written))

    def write_or_stop(entries, stream):
        write_entries(entries, stream)
        if next(turns, None) is None:
            raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr("marc2tab.harvest.local_copy.write_entries", write_or_stop)
        harvest(mock, status=130)
    mock.set(8, None)
    mock.set(9, None)
    harvest(mock)
    assert held() == mock.live()


def test_files_depend_on_the_records_alone_and_lost_ones_come_back(mock):
    for number in range(10, 50):
        mock.set(number, marcxml(number))
    harvest(mock)
    change(mock)
    harvest(mock)
    files = {path: gzip.decompress(path.read_bytes()) for path in Path("copy").glob("*.gz")}
    min(files).unlink()
    assert "is missing" in harvest(mock)
    assert held() == mock.live()
    shutil.rmtree("copy")
    harvest(mock)
    assert {path: gzip.decompress(path.read_bytes()) for path in Path("copy").glob("*.gz")} == files


def test_changes_since_a_dump(mock):
    mock.now += timedelta(days=5)
    change(mock)
    harvest(mock, "--from", "2020-03-05")
    harvest(mock, "--compare")
    assert sorted(held()) == [f"oai:x&y:{number}" for number in (1, 2, 3, 4, 8, 9)]
    assert held()["oai:x&y:1"] is None


def test_only_the_given_address_is_contacted(mock):
    other = Mock()
    with serving(other) as elsewhere:
        mock.habit = lambda *_: (302, {"Location": f"{elsewhere}?verb=Identify"}, "")
        assert f"redirects to {elsewhere}, which was not contacted" in harvest(mock, status=2)
    assert other.asked == []
    moved = (301, {"Location": "/oai/?verb=Identify&moved=1"}, "")
    mock.habit = lambda asked, answer: moved if asked == {"verb": "Identify"} else answer
    assert "7 added" in harvest(mock)


def test_a_key_in_the_address_is_sent_but_never_shown_or_stored(mock):
    mock.url = mock.url.replace("//", "//me:sesame@") + "?apikey=sesame&verb=Identify"
    harvest(mock)
    assert all(asked["apikey"] == "sesame" for asked in mock.asked)
    assert b"sesame" not in Path("copy/.harvest/state.sqlite").read_bytes()
    mock.habit = lambda *_: (401, {}, "")
    assert "sesame" not in harvest(mock, status=2)


def test_refusals(mock):
    assert 'Did you mean "MARC21-xml"' in harvest(mock, "--prefix", "marc21xml", status=2)
    mock.habit = lambda _, answer: re.sub("(?s)(?<=<metadata>).*?(?=</metadata>)", "<dc/>", answer)
    assert "are not MARCXML" in harvest(mock, status=2)
    mock.habit = no_habit
    harvest(mock)
    assert "is a copy of 127.0.0.1" in harvest(mock, "--set", "other", status=2)
    del mock.records["oai:x&y:1"]
    assert "1 deleted" in harvest(mock, "--set", "other", "--full")
    with only_run_in(Path("copy/.harvest"), ""):
        assert "Another harvest" in harvest(mock, status=2)
    write("mine/records.mrk", "")
    assert "holds other files" in run("harvest", mock.url, "-o", "mine").stderr
    for address in ("file:///x", "127.0.0.1/oai", "http://127.0.0.1:port/"):
        assert "Give the repository's address" in run("harvest", address, "-o", "copy").stderr
