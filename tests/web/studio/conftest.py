import time
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from werkzeug.test import Client

from marc2tab.project.config import load_config
from marc2tab.web.server import Server
from marc2tab.web.studio.app import create_app
from marc2tab.web.studio.studio import open_studio
from support import mrk, small_project, write

MAPPING = """
    mappings:
      thing:
        sources: [[thing.csv~csv]]
        s: ex:$(a)
        po:
          - [ex:name, $(b)]
"""


@pytest.fixture
def small(here):
    """A current folder with the profile "p" of `small_project`, and two records."""
    write("in.mrk", mrk(["=245  00$aTides", "=900  \\\\$aone$bFirst"], ["=900  \\\\$atwo$bSecond"]))
    return small_project(here, MAPPING)


class Caller:
    """Calls the routes as the page does, without a socket."""

    def __init__(self, studio):
        app = create_app(studio, 8245)
        self.studio, self.client, self.base = studio, Client(app), urlsplit(app.address).path
        self.headers = {"Host": "127.0.0.1:8245", "Origin": "http://127.0.0.1:8245"}

    def get(self, route):
        return self.client.get(self.base + route, headers=self.headers)

    def post(self, route, **body):
        usual = {"profile": "p", "drafts": {}, "record": {"n": 1}, "open": ""}
        return self.client.post(f"{self.base}api/{route}", json=usual | body, headers=self.headers)

    def ask(self, route, **body):
        response = self.post(route, **body)
        assert response.status_code == 200, response.text
        return response.json

    def refusal(self, route, **body):
        response = self.post(route, **body)
        assert response.status_code == 400, response.text
        return response.json["error"]

    def save(self, name, text):
        version = self.ask("read", name=name)["version"]
        return self.ask("save", drafts={name: text}, versions={name: version})

    def job(self, kind, **body):
        name = self.ask("jobs", kind=kind, **body)["id"]
        while "stage" in (status := self.get(f"api/jobs/{name}").json):
            time.sleep(0.05)
        return status


@pytest.fixture
def start():
    """Starts a studio in the current folder, and waits until it has read its records."""
    with ExitStack() as stack:

        def started(*inputs):
            studio = stack.enter_context(open_studio(load_config(), inputs))
            while studio.records.is_loading:
                time.sleep(0.01)
            return Caller(studio)

        yield started


@pytest.fixture
def api(small, start):
    return start()


@pytest.fixture
def visit(browser, start):
    """Opens the page of a new studio. A script's error or a breach of the policy fails the test."""
    faults = []
    with ExitStack() as stack:

        def visited(*inputs):
            server = stack.enter_context(Server())
            app = create_app(start(*inputs).studio, server.port)
            stack.enter_context(server.running(app))
            page = stack.enter_context(browser.new_context()).new_page()
            page.set_viewport_size({"width": 1366, "height": 768})
            page.on("pageerror", lambda error: faults.append(error.stack))
            page.on("console", lambda said: "Policy" in said.text and faults.append(said.text))
            page.goto(app.address)
            page.locator(".triple").first.wait_for()
            return page

        yield visited
    assert faults == []
