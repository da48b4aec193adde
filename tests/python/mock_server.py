"""A web server on loopback that fails in the ways that the Census Bureau's services do."""

import io
import threading
import zipfile
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

PAGE = b"<!DOCTYPE html><html><body>Something went wrong</body></html>"


def chas_zip(table8):
    """HUD's download: Table 8 among other tables of the same shape."""
    content, packed = table8.read_bytes(), io.BytesIO()
    top = b"".join(content.splitlines(keepends=True)[:5])
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("050/Table8.csv", content)
        for table in ("1", "9", "14A", "18C"):
            archive.writestr(f"050/Table{table}.csv", top.replace(b"T8_", f"T{table}_".encode()))
    return packed.getvalue()


@contextmanager
def serving(answer, faults=()):
    """Each request takes the next fault, or else `answer(path, headers, body)`. Yields the URL and the paths."""
    pending, asked, closing = list(faults), [], threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def handle_request(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            asked.append(self.path)
            if self.path == "/elsewhere":
                return self.send(200, PAGE)
            fault = pending.pop(0) if pending else None
            if fault == "slow":
                closing.wait(5)
            if fault in ("drop", "slow"):
                return None
            content = answer(self.path, self.headers, body)
            replies = {
                None: (200, content),
                "html": (200, PAGE),
                "empty": (200, b""),
                "no rows": (204, b""),
                "busy": (503, PAGE),
                "redirect": (307, b"", {"Location": "/elsewhere"}),
                "half": (200, content[: len(content) // 2]),
                "cut": (200, content[: len(content) // 2], {"Content-Length": len(content)}),
            }
            return self.send(*replies[fault])

        do_GET = do_POST = handle_request

        def send(self, status, content, headers=None):
            self.send_response(status)
            for name, value in {"Content-Length": len(content), **(headers or {})}.items():
                self.send_header(name, str(value))
            self.end_headers()
            with suppress(OSError):
                self.wfile.write(content)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", asked
        finally:
            closing.set()
            server.shutdown()
