"""A papermill engine that runs in a kernel which is already started.

papermill's own engine opens a new client for each run of a reused kernel and leaks its sockets.
"""

import sys
from collections.abc import Callable
from contextlib import suppress
from queue import Empty
from textwrap import shorten
from typing import Any

import nbformat
import papermill
from papermill.engines import Engine, papermill_engines
from papermill.execute import remove_error_markers
from papermill.parameterize import parameterize_notebook

from .screen import Screen

__all__ = ["ENGINE", "papermill"]

ENGINE = "pavebook"
_RESET = "get_ipython().reset(new_session=True, aggressive=False)"
_CUT_SHORT = "which ends the run before the notebook is through. Take that out, or tag the cell skip-execution"


class Failed(Exception):
    """A cell did not run to its end. The text says where and why."""


class Died(Failed):
    """And the kernel is gone, or going."""


def execute(notebook: Any, parameters: dict[str, Any], **options: Any) -> Any:
    """papermill's `execute_notebook` would read the path as a format string, and take `sys.exit(0)` for success."""
    notebook.metadata.papermill = {}
    if parameters:
        notebook = parameterize_notebook(notebook, parameters, kernel_name="python3", language="python")
    return WarmEngine.execute_notebook(remove_error_markers(notebook), "python3", progress_bar=False, **options)


class WarmEngine(Engine):
    @classmethod
    def execute_managed_notebook(cls, nb_man: Any, kernel_name: str, **options: Any) -> None:
        alive, client, screen, ran = options["alive"], options["client"], Screen(), []
        _run("before its first cell", f"{_RESET}; {options['setup']}", False, alive, client, screen)
        for index, cell in enumerate(nb_man.nb.cells):
            if cell.cell_type == "code" and "skip-execution" not in cell.metadata.tags:
                nb_man.cell_start(cell, index)
                opening = shorten(cell.source.strip().partition("\n")[0], 70)
                place, may_raise = f"in cell {index + 1} ({opening})", "raises-exception" in cell.metadata.tags
                ran.append((cell, _run(place, cell.source, may_raise, alive, client, screen)))
                nb_man.cell_complete(cell, index)
        for count, (cell, request) in enumerate(ran, 1):
            cell.outputs, cell.execution_count = screen.outputs(request), count
            for output in cell.outputs:
                if output.output_type == "execute_result":
                    output.execution_count = count


def _run(place: str, code: str, may_raise: bool, alive: Callable[[], bool], client: Any, screen: Screen) -> str:
    """Returns the id of the request."""

    def receive(channel: Callable[..., Any]) -> Any:
        while True:
            with suppress(Empty):
                return channel(timeout=0.2)
            if not alive():
                raise Died(f"{place}: Python itself ended, as by os._exit, a crash or a lack of memory")

    # Without the history, which is kept in memory, a closing semicolon would not silence a cell.
    request, errors = client.execute(code, store_history=True, allow_stdin=False, stop_on_error=False), []
    screen.open(request)
    while True:
        message = receive(client.get_iopub_msg)
        try:
            screen.take(message)
        except nbformat.ValidationError as error:
            raise Failed(f"{place}: an output is malformed: {shorten(error.message, 200)}") from None
        if message["parent_header"].get("msg_id") == request:
            if message["msg_type"] == "error":  # a widget or a failed display shows one, and lets the cell go on
                errors.append(message["content"])
            elif message["content"].get("execution_state") == "idle":
                break
    while (reply := receive(client.get_shell_msg))["parent_header"].get("msg_id") != request:
        pass
    for payload in reply["content"].get("payload", ()):
        if payload["source"] == "ask_exit":
            raise Died(f"{place}: it calls exit() or quit(), {_CUT_SHORT}")
        if payload["source"] == "page":  # the help that `name?` asks for
            screen.add(request, payload["data"])
    if reply["content"]["status"] == "error":
        errors.append(reply["content"])
    if errors and not may_raise:
        raise Failed(f"{place}: {_reason(errors[0])}")
    for content in screen.replies():
        client.shell_channel.send(client.session.msg("comm_msg", content))
    return str(request)


def _reason(error: dict[str, Any]) -> str:
    if error["ename"] == "SystemExit":
        return f"it calls sys.exit({error['evalue']}), {_CUT_SHORT}"
    if error["ename"] == "StdinNotImplementedError":
        return "it asks for typed input, and no one is there to give it. Set the value in the code"
    said = f"{error['ename']}: {error['evalue']}"
    if error["ename"] == "ModuleNotFoundError":
        return f"{said}. The notebook runs in {sys.executable}, whichever kernel it names; install the library there"
    return said


papermill_engines.register(ENGINE, WarmEngine)
