"""A web server on loopback that fails in the ways that the Census Bureau's services do."""

import io
import threading
import zipfile
import zlib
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
    """Each request takes the next fault, or else `answer(path, headers, body)`. Yields the URL and their paths.

    An answer is the body, or a status. A fault is a name, or a status, body and headers. Ranges are served as by a
    server of files.
    """
    pending, asked, closing = list(faults), [], threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def handle_request(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            asked.append(self.path)
            if self.path == "/elsewhere":
                return self.send(200, PAGE)
            fault = pending.pop(0) if pending else None
            if isinstance(fault, tuple):
                return self.send(*fault)
            if fault == "slow":
                closing.wait(5)
            if fault in ("drop", "slow"):
                return None
            content = answer(self.path, self.headers, body)
            if isinstance(content, int):
                return self.send(content, b"")
            tag = {"ETag": f'"{zlib.crc32(content)}"'}
            if not fault and self.headers["Range"] and self.headers["If-Range"] == tag["ETag"]:
                start = int(self.headers["Range"].strip("bytes=-"))
                asked[-1] += f" from {start}"
                part = f"bytes {start}-{len(content) - 1}/{len(content)}"
                return self.send(206, content[start:], {"Content-Range": part})
            replies = {
                None: (200, content),
                "html": (200, PAGE),
                "empty": (200, b""),
                "no rows": (204, b""),
                "busy": (503, PAGE),
                "redirect": (307, b"", {"Location": "/elsewhere"}),
                "half": (200, content[: len(content) // 2]),
                "cut": (200, content[: len(content) // 2], {"Content-Length": len(content), **tag}),
            }
            return self.send(*replies[fault])

        do_GET = do_POST = do_HEAD = handle_request

        def send(self, status, content, headers=None):
            self.send_response_only(status)
            for name, value in {"Content-Length": len(content), **(headers or {})}.items():
                self.send_header(name, str(value))
            self.end_headers()
            with suppress(OSError):
                self.wfile.write(content)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", asked
        finally:
            closing.set()
            server.shutdown()
