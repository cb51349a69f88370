"""Listening on a port and answering with a WSGI application, through waitress."""

import errno
import logging
import os
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import TracebackType
from typing import Any, Self
from wsgiref.types import WSGIApplication

from waitress import wasyncore
from waitress.server import create_server

from marc2tab.errors import Marc2TabError

LOOPBACK = "127.0.0.1"
STATIC = Path(__file__).with_name("static")
"""The folder of base.css, which every page starts from."""

_SECONDS_TO_FINISH = 2


class Server:
    """Takes the port at once, so that a busy one is reported before any slow preparation.

    Port 0 stands for any free port. `settings` are those of waitress, such as `threads`.
    """

    def __init__(self, port: int = 0, host: str = LOOPBACK) -> None:
        self._socket = _listening(host, port)
        self.port: int = self._socket.getsockname()[1]
        self.address = f"http://{f'[{host}]' if ':' in host else host}:{self.port}/"

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: object, traceback: TracebackType | None
    ) -> None:
        self._socket.close()

    def run(self, app: WSGIApplication, tell: Callable[[str], None], **settings: Any) -> None:
        """Print the address, and serve until Ctrl-C. The command line treats SIGTERM alike."""
        with self.running(app, **settings), suppress(KeyboardInterrupt):
            tell(f"Listening at {self.address} (press Ctrl-C to stop).")
            # On Windows, only a wait with a timeout lets Ctrl-C through.
            while not threading.Event().wait(0.5):
                pass

    @contextmanager
    def running(self, app: WSGIApplication, **settings: Any) -> Iterator[str]:
        """Serve in a background thread during this block. Yields the address."""
        # It warns whenever a request has to wait for a thread, or is still running at the end.
        logging.getLogger("waitress").setLevel(logging.ERROR)
        channels: dict[int, Any] = {}
        server: Any = create_server(
            app, channels, sockets=[self._socket], ident="marc2tab", **settings
        )
        stopping = threading.Event()

        def answer() -> None:
            while not stopping.is_set():
                wasyncore.loop(timeout=1, use_poll=True, map=channels, count=1)

        thread = threading.Thread(target=answer, daemon=True)
        thread.start()
        try:
            yield self.address
        finally:
            server.task_dispatcher.shutdown(timeout=_SECONDS_TO_FINISH)
            stopping.set()
            server.pull_trigger()
            thread.join()
            wasyncore.close_all(channels)


def _listening(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        address = socket.getaddrinfo(host, port, family, socket.SOCK_STREAM)[0][4]
        return socket.create_server(address, family=family)
    except (socket.gaierror, UnicodeError) as error:
        raise Marc2TabError(f'Cannot listen on "{host}": there is no such address.') from error
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise Marc2TabError(
                f"Port {port} is in use. Choose another with --port, or any free one with --port 0."
            ) from error
        reason = os.strerror(error.errno) if error.errno else error
        raise Marc2TabError(f"Cannot listen on {host}, port {port}: {reason}.") from error
