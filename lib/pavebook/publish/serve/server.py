"""Voilà on localhost, set up here alone: it reads no configuration file and no command line."""

import asyncio
import errno
import logging
import secrets
import signal
import socket
import threading
import webbrowser
from pathlib import Path
from typing import Any

import zmq
from tornado.httpserver import HTTPServer
from tornado.netutil import bind_sockets
from tornado.web import Application
from traitlets.config import Config
from voila.app import Voila
from voila.configuration import VoilaConfiguration

from ...core.errors import ReportError
from ..upload import LARGEST
from .handlers import POLICY, TEMPLATES, Kernels, routes
from .pages import write_pages

PORTS_TRIED = 50
# Seconds. A tab that closes ends its own kernel. These are for one that could not, as in a crash.
CULL_AFTER, CULL_EVERY = 120, 30


def serve(folder: Path, scratch: Path, port: int, browser: bool) -> None:
    asyncio.run(_serve(folder, scratch, port, browser))


async def _serve(folder: Path, scratch: Path, port: int, browser: bool) -> None:
    stop, loop = asyncio.Event(), asyncio.get_running_loop()
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and (name != "SIGHUP" or signal.getsignal(signal.SIGHUP) != signal.SIG_IGN):  # nohup
            signal.signal(getattr(signal, name), lambda *_: loop.is_closed() or loop.call_soon_threadsafe(stop.set))
    names, voila = write_pages(scratch / "pages", folder), _voila(scratch)
    settings = voila.init_settings() | {
        "allow_remote_access": False,  # refuses a request that names another host
        "local_hostnames": ["localhost"],
        "headers": {"Content-Security-Policy": POLICY, "Referrer-Policy": "same-origin"},
        "websocket_max_message_size": 2 * LARGEST,
        "log_function": lambda handler: None,  # an address may hold the token
        "folder": folder,
    }
    server, sockets = HTTPServer(Application(routes(voila, names), **settings)), _listen(port)
    server.add_sockets(sockets)
    taken = sockets[0].getsockname()[1]
    address = f"http://localhost:{taken}/?token={voila.token}"
    if port not in (0, taken):
        print(f"Port {port} is not free, so {taken} is used.")
    print(f"The lessons and the report form are at\n\n  {address}\n")
    print(f"Answers and reports are kept in {folder}\nCtrl-C stops the server.", flush=True)
    if browser:
        _open(address, scratch / "open.html")
    try:
        await stop.wait()
    finally:
        server.stop()
        logging.disable()  # a page that is still being made would report its kernel's end as a fault
        await voila.kernel_manager.shutdown_all(now=True)
        # Voilà takes a cancellation as the end of one cell, and goes on to the next.
        while tasks := asyncio.all_tasks() - {asyncio.current_task()}:
            for task in tasks:
                task.cancel()
            await asyncio.wait(tasks, timeout=0.02)
    print("Stopped.", flush=True)


def _voila(scratch: Path) -> Any:
    pages = str(scratch / "pages")
    config = {
        "VoilaConfiguration": {
            "multi_kernel_manager_class": Kernels,
            "allow_template_override": "NO",
            "allow_theme_override": "NO",
            "extension_allowlist": ["@jupyter-widgets/jupyterlab-manager", "@voila-dashboards/widgets-manager8"],
        },
        "VoilaExporter": {"template_file": "live.html.j2"},
        "VoilaExecutor": {"cell_error_instruction": "The terminal of pavebook serve says why.", "startup_timeout": 300},
        "MappingKernelManager": {
            "root_dir": pages,
            "cull_idle_timeout": CULL_AFTER,
            "cull_interval": CULL_EVERY,
            # Or any user of the machine could read a kernel's outputs at its own port, with no token.
            "transport_encryption": "auto" if zmq.has("curve") else "disabled",
        },
        "FileContentsManager": {"root_dir": pages},
        "NotebookNotary": {"data_dir": str(scratch), "db_file": ":memory:"},
        "ZMQChannelsWebsocketConnection": {"limit_rate": False},  # a dropped message would leave a stale result
    }
    voila = Voila(
        config=Config(config),
        token=secrets.token_hex(24),
        root_dir=pages,
        connection_dir=str(scratch),
        log_level=logging.ERROR,
    )
    logging.getLogger("tornado").setLevel(logging.ERROR)
    voila.voila_configuration = VoilaConfiguration(parent=voila)
    voila.setup_template_dirs()
    voila.template_paths.insert(0, str(TEMPLATES))
    return voila


def _listen(first: int) -> list[socket.socket]:
    last = min(first + PORTS_TRIED - 1, 65535)
    for port in range(first, last + 1):
        try:
            return bind_sockets(port, "localhost")
        except OSError as error:
            if error.errno != errno.EADDRINUSE and not isinstance(error, PermissionError):
                raise
    raise ReportError(f"No port from {first} to {last} is free for you to use. Name another with --port.")


def _open(address: str, file: Path) -> None:
    """Through a private file, since other users of the machine can read a browser's command line."""
    file.write_text(f'<!doctype html><meta http-equiv="refresh" content="0;url={address}">', encoding="utf-8")
    threading.Thread(target=webbrowser.open, args=[file.as_uri()], daemon=True).start()
