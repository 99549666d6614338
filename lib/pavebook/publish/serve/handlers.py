"""Every address that the server answers. Each needs the token, or the cookie that the token gave."""

import re
from pathlib import Path
from typing import Any

from jupyter_server.base.call_context import CallContext
from jupyter_server.base.handlers import FileFindHandler, JupyterHandler
from jupyter_server.services.kernels.handlers import KernelHandler
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from jupyterlab_server.themes_handler import ThemesHandler
from tornado.iostream import StreamClosedError
from tornado.web import HTTPError
from voila.handler import VoilaHandler
from voila.shutdown_kernel_handler import VoilaShutdownKernelHandler
from voila.tornado.kernel_websocket_handler import VoilaKernelWebsocketHandler

from .pages import FORM, contents

TEMPLATES = Path(__file__).parents[1] / "assets" / "served"
# The browser itself refuses anything from another host. Voilà's scripts are inline, and it compiles its schemas.
POLICY = "default-src 'self' data: blob: 'unsafe-inline' 'unsafe-eval'; frame-ancestors 'none'"
_KERNEL = r"(?P<kernel_id>\w+-\w+-\w+-\w+-\w+)"


class _Guard(JupyterHandler):
    """Voilà and Jupyter give their static files to anyone."""

    async def prepare(self, **options: Any) -> None:
        await super().prepare(**options)
        if self.current_user is None:
            raise HTTPError(403)

    def get_login_url(self) -> str:
        raise HTTPError(403)  # there is no page to log in on

    def write_error(self, status_code: int, **details: Any) -> None:
        self.set_header("Content-Type", "text/html; charset=UTF-8")
        self.finish(self.page("refusal.html.j2", status=status_code))

    def page(self, name: str, **values: Any) -> str:
        return str(self.settings["voila_jinja2_env"].get_template(name).render(**values))


class _Front(JupyterHandler):
    def get(self: Any) -> None:
        if self.get_argument("token", None) is not None:
            self.redirect("/")  # the cookie is set, so the token can leave the address bar
        else:
            self.finish(self.page("front.html.j2", weeks=contents(), form=FORM, folder=self.settings["folder"]))


class _Missing(JupyterHandler):
    def get(self) -> None:
        raise HTTPError(404)


class Kernels(AsyncMappingKernelManager):
    """A page that is being made counts as a connection, or a slow start would be culled and the page never end."""

    async def start_kernel(self, **options: Any) -> str:  # type: ignore[override]
        kernel: str = await super().start_kernel(**options)
        self.notify_connect(kernel)
        CallContext.get(CallContext.JUPYTER_HANDLER).kernel = kernel
        return kernel


class _Live(VoilaHandler):
    kernel = ""

    async def get(self, name: str) -> None:
        self.xsrf_token  # noqa: B018 (sets the cookie with which a closing tab ends its kernel)
        try:
            async for html in self.get_generator(f"{name}.ipynb"):
                self.write(html)
                await self.flush()
        except StreamClosedError:
            pass  # the tab has closed, and its kernel will be culled
        finally:
            self.kernel_manager.notify_disconnect(self.kernel)


def routes(voila: Any, names: list[str]) -> list[tuple[str, type, dict[str, Any]]]:
    """Voilà's own would add a file tree, the notebooks' sources and the files of the folder."""
    live = {
        "template_paths": voila.template_paths,
        "config": voila.config,
        "voila_configuration": voila.voila_configuration,
    }
    extensions = voila.labextensions_path
    themes = {"themes_url": "/voila/api/themes", "path": voila.themes_dir, "labextensions_path": []}
    static = {"path": [path for path in voila.static_paths if Path(path).is_dir()]}
    table: list[tuple[str, type, dict[str, Any]]] = [
        ("/", _Front, {}),
        (f"/({'|'.join(map(re.escape, names))})", _Live, live),
        (f"/api/kernels/{_KERNEL}", KernelHandler, {}),
        (f"/api/kernels/{_KERNEL}/channels", VoilaKernelWebsocketHandler, {}),
        (f"/voila/api/shutdown/{_KERNEL}", VoilaShutdownKernelHandler, {}),
        ("/voila/api/themes/(.*)", ThemesHandler, themes),
        ("/voila/(?:templates/lab/)?static/(.*)", FileFindHandler, static),
        ("/voila/labextensions/(@voila-dashboards/.*|@jupyter-widgets/.*)", FileFindHandler, {"path": extensions}),
        (".*", _Missing, {}),
    ]
    return [(address, type(handler.__name__, (_Guard, handler), {}), given) for address, handler, given in table]
