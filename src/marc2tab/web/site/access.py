"""Who may see the full graph: those who bear the token, or have given it in the browser."""

import hashlib
import hmac
import secrets

from flask import Blueprint, redirect, render_template, request
from flask.typing import ResponseReturnValue


def _digest(text: str) -> bytes:
    """Digests are all of one length, so comparing them tells nothing of the token's."""
    return hashlib.sha256(text.encode(errors="replace")).digest()


class Access:
    def __init__(self, token: str) -> None:
        self._token = _digest(token)
        # A browser holds this in place of the token, and it ends with the server.
        self._ticket = secrets.token_urlsafe(32)
        # Browsers share cookies between the ports of a host.
        self._cookie = f"marc2tab-{secrets.token_hex(4)}"

    def _is_token(self, text: str | None) -> bool:
        return hmac.compare_digest(_digest(text or ""), self._token)

    def is_granted(self) -> bool:
        if given := request.authorization:
            is_bearer = given.type == "bearer"
            # The parser takes a token with = inside it for parameters.
            bearer = request.headers["Authorization"].partition(" ")[2].strip()
            if self._is_token(bearer if is_bearer else given.password):
                return True
        ticket = request.cookies.get(self._cookie, "")
        return hmac.compare_digest(_digest(ticket), _digest(self._ticket))

    def routes(self) -> Blueprint:
        routes = Blueprint("access", __name__)

        @routes.route("/sign-in", methods=["GET", "POST"])
        def sign_in() -> ResponseReturnValue:
            if request.method != "POST":
                return render_template("sign_in.html")
            if not self._is_token(request.form.get("token", "").strip()):
                return render_template("sign_in.html", is_wrong=True), 403
            response = redirect("/", 303)
            response.set_cookie(
                self._cookie, self._ticket, httponly=True, samesite="Lax", secure=request.is_secure
            )
            return response

        @routes.post("/sign-out")
        def sign_out() -> ResponseReturnValue:
            response = redirect("/", 303)
            response.delete_cookie(self._cookie)
            return response

        return routes
