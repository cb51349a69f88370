import re
import signal
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import pytest

from marc2tab.web.studio import app
from support import COMMAND, run

ROUTES = re.findall(r'@routes\.(get|post)\("/(.*)"\)', Path(app.__file__).read_text("utf-8"))
EDIT = {"drafts": {"p/new.yml": "mappings:"}, "versions": {}}


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://elsewhere.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:8246"},
        {"Origin": "http://127.0.0.1:8245.elsewhere.example"},
        {"Host": "elsewhere.example:8245", "Origin": "http://elsewhere.example:8245"},
    ],
    ids=str,
)
def test_another_origin_or_host_is_refused_on_every_route(api, headers):
    api.headers |= headers
    assert len(ROUTES) > 10
    for method, route in ROUTES:
        address = api.base + route.replace("<name>", "main.js")
        response = api.client.open(address, method=method, json=EDIT, headers=api.headers)
        assert response.status_code == 403, route
        assert "Access-Control-Allow-Origin" not in response.headers
    assert not Path("mappings/p/new.yml").exists()


def test_every_route_needs_the_token_of_this_run(api, start):
    for base in ("/", "//", "/é/", api.base[:-2] + "/", start().base):
        for method, route in ROUTES:
            address = "http://127.0.0.1:8245" + base + route.replace("<name>", "main.js")
            response = api.client.open(address, method=method, json=EDIT, headers=api.headers)
            assert response.status_code == 403, address
            assert api.base not in response.text


def test_a_write_must_name_its_origin_and_a_read_need_not(api):
    del api.headers["Origin"]
    assert api.post("save", **EDIT).status_code == 403
    with api.get("") as page:
        assert page.status_code == 200
        assert "frame-ancestors 'none'" in page.headers["Content-Security-Policy"]
        assert "unsafe" not in page.headers["Content-Security-Policy"]


@pytest.mark.parametrize("name", ["../app.py", "..%2Fapp.py", "..%5Capp.py", "none.js"])
def test_only_the_pages_own_files_are_served(api, name):
    assert api.get(f"static/{name}").status_code == 404


@pytest.mark.parametrize(
    "body",
    [
        {"drafts": []},
        {"drafts": {"p/main.yml": 1}},
        {"record": {"n": 10**30}},
        {"record": {"file": "\ud800", "number": 1}},
        {"profile": None},
        {"profile": "../p"},
    ],
    ids=ascii,
)
def test_a_faulty_request_gets_a_message(api, body):
    assert api.refusal("preview", **body)


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals and a shell script")
def test_the_command_opens_the_browser_and_leaves_nothing_behind(small, monkeypatch):
    (small / "scratch").mkdir()
    (small / "browser").write_text('#!/bin/sh\necho "$1"\n')
    (small / "browser").chmod(0o755)
    monkeypatch.setenv("BROWSER", str(small / "browser"))
    monkeypatch.setenv("TMPDIR", str(small / "scratch"))
    command, pipe = [*COMMAND, "studio", "--port", "0"], subprocess.PIPE
    with subprocess.Popen(command, stdout=pipe, stderr=pipe, text=True) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            assert address in process.stderr.readline()
            assert b"marc2tab studio" in urlopen(address).read()
        finally:
            process.send_signal(signal.SIGTERM)
    assert process.returncode == 0
    assert list((small / "scratch").iterdir()) == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["no.mrc"], "no such file"), (["-"], "name a file"), (["--mappings", "no"], "no mappings")],
)
def test_the_command_says_why_it_cannot_start(small, arguments, message):
    result = run("studio", "--no-browser", "--port", "0", *arguments)
    assert result.exit_code == 2
    assert message in result.output
