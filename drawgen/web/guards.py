"""Only our own page, on this machine, may talk to the server."""

from flask import Flask, Response, abort, request

HOST = "127.0.0.1"
LARGEST_UPLOAD = 200 * 10**6
HEADER = "X-Drawgen"  # another site cannot send it without asking first, and we never say yes
_POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"


def guard(app: Flask, port: int) -> None:
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_UPLOAD

    @app.before_request
    def refuse_strangers() -> None:
        host = request.headers.get("Host", "").lower()
        if (
            host not in hosts  # a name that another site has pointed at this machine
            or request.headers.get("Origin", f"http://{host}") != f"http://{host}"
            or request.headers.get("Sec-Fetch-Site", "none") not in ("same-origin", "none")
            or (request.method not in ("GET", "HEAD") and HEADER not in request.headers)
        ):
            abort(403)

    @app.after_request
    def confine(response: Response) -> Response:
        response.headers.setdefault("Content-Security-Policy", _POLICY)
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Cross-Origin-Resource-Policy"] = "same-origin"
        response.headers["Referrer-Policy"] = "same-origin"
        response.headers.setdefault("Cache-Control", "no-store")
        return response
