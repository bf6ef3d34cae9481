"""A local preview that follows edits. Each build is a process of its own, so changed code counts too."""

import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from os import PathLike
from pathlib import Path
from threading import Thread
from typing import Any

from hoistcalc.errors import fault
from hoistcalc.files.cache import fingerprint

HOST = "127.0.0.1"
PAUSE = 1.0


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, *arguments: Any, directory: str, caching: str) -> None:
        self._caching = caching
        super().__init__(*arguments, directory=directory)

    def guess_type(self, path: str | PathLike[str]) -> str:
        """Windows may have scripts registered as plain text, which browsers refuse for modules and workers."""
        return "text/javascript" if str(path).endswith(".js") else super().guess_type(path)

    def handle(self) -> None:
        with suppress(ConnectionError):  # the reader cancelled a download
            super().handle()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", self._caching)
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        pass


@contextmanager
def serving(folder: Path, port: int, caching: str = "no-store") -> Iterator[str]:
    """Serves a folder, which need not exist yet, and gives its address."""
    try:
        server = ThreadingHTTPServer((HOST, port), partial(_Handler, directory=str(folder), caching=caching))
    except OSError as error:
        raise fault("cli_serve.port_taken", port=port, reason=error.strerror) from error
    with server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://{HOST}:{server.server_port}/"
        finally:
            server.shutdown()


def build_into(folder: Path, options: Sequence[str]) -> bool:
    command = [sys.executable, "-m", "hoistcalc", "site", "-o", str(folder), "--no-downloads", *options]
    return subprocess.run(command, stdout=subprocess.DEVNULL, check=False).returncode == 0


def changes(paths: Sequence[Path]) -> Iterator[None]:
    """Yields at once, and then whenever the files differ from what they were at the last yield."""
    seen = ""
    while True:
        try:
            now = fingerprint(*paths)
        except OSError:  # an editor is replacing a file
            now = seen
        if now != seen:
            seen = now
            yield
        time.sleep(PAUSE)
