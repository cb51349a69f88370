"""Who may see the full graph: requests with the token, and browsers that signed in with it."""

import hashlib
import hmac
import math
import secrets
import threading
import time

from flask import Blueprint, redirect, render_template, request
from flask.typing import ResponseReturnValue

from marc2tab.project.query_vetting import Refusal
from marc2tab.web.site.proxy import local

MOST_GUESSES = 10
SECONDS_REMEMBERED = 15 * 60
_MOST_ADDRESSES = 1000


def _digest(text: str) -> bytes:
    """Tokens are compared by digest, so that timing does not reveal their length."""
    return hashlib.sha256(text.encode(errors="replace")).digest()


class Gate:
    """Checks tokens, and turns away an address that has lately tried too many wrong ones.

    The same wrong token counts once, so a program with an outdated one locks nobody out.
    """

    def __init__(self, token: str) -> None:
        self._token = _digest(token)
        self._lock = threading.Lock()
        self._guesses: dict[str, tuple[float, set[bytes]]] = {}
        """For each address, when its guesses will be forgotten, and their digests."""

    def admits(self, token: str, address: str, now: float) -> bool:
        with self._lock:
            self._guesses = {key: one for key, one in self._guesses.items() if one[0] > now}
            # Further addresses share one allowance, so that having many is of no use.
            if address not in self._guesses and len(self._guesses) >= _MOST_ADDRESSES:
                address = ""
            end, guesses = self._guesses.get(address, (now + SECONDS_REMEMBERED, set()))
            if len(guesses) >= MOST_GUESSES:
                wait = math.ceil(end - now)
                message = f"Too many wrong tokens. Try again in {math.ceil(wait / 60)} min."
                raise Refusal(429, message, wait)
            if hmac.compare_digest(_digest(token), self._token):
                return True
            self._guesses[address] = end, guesses | {_digest(token)}
            return False


class Access:
    def __init__(self, token: str) -> None:
        self._gate = Gate(token)
        # The cookie holds this in place of the token. It is valid until the server stops.
        self._ticket = secrets.token_urlsafe(32)
        # Browsers share cookies between the ports of a host.
        self._cookie = f"marc2tab-{secrets.token_hex(4)}"

    def _is_token(self, text: str | None) -> bool:
        return self._gate.admits(text or "", request.remote_addr or "", time.monotonic())

    def is_granted(self) -> bool:
        ticket = request.cookies.get(self._cookie, "")
        if hmac.compare_digest(_digest(ticket), _digest(self._ticket)):
            return True
        if not (given := request.authorization):
            return False
        # The parser takes a token with = inside it for parameters.
        bearer = request.headers["Authorization"].partition(" ")[2].strip()
        return self._is_token(bearer if given.type == "bearer" else given.password)

    def routes(self) -> Blueprint:
        routes = Blueprint("access", __name__)

        @routes.route("/sign-in", methods=["GET", "POST"])
        def sign_in() -> ResponseReturnValue:
            if request.method != "POST":
                return render_template("sign_in.html")
            if not self._is_token(request.form.get("token", "").strip()):
                return render_template("sign_in.html", is_wrong=True), 403
            response = redirect(local("/"), 303)
            response.set_cookie(
                self._cookie,
                self._ticket,
                path=request.script_root or "/",
                httponly=True,
                samesite="Lax",
                secure=request.is_secure,
            )
            return response

        @routes.post("/sign-out")
        def sign_out() -> ResponseReturnValue:
            response = redirect(local("/"), 303)
            response.delete_cookie(self._cookie, path=request.script_root or "/")
            return response

        return routes
