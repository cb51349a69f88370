from urllib.request import urlopen

import pytest

from marc2tab.errors import Marc2TabError
from marc2tab.web.server import Server


def hello(environ, start_response):
    start_response("200 OK", [("Content-Type", "text/plain")])
    return [b"hello"]


def test_it_answers_on_loopback_and_frees_the_port():
    with Server() as server, server.running(hello) as address:
        assert address == f"http://127.0.0.1:{server.port}/"
        assert urlopen(address).read() == b"hello"
    with Server(server.port) as again:
        assert again.address == address


def test_a_busy_port_gets_a_plain_message():
    with Server() as first, pytest.raises(Marc2TabError, match=f"Port {first.port} is in use"):
        Server(first.port)
