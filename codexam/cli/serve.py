"""`codexam serve`."""

import secrets
import socket
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from codexam.cli.console import reading, warn
from codexam.cli.options import Encoding
from codexam.errors import InputError

if TYPE_CHECKING:
    from codexam.web.live_spec import LiveSpec

_PRACTICE = "Practice: {address}"
_AUTHOR = """Practice: {address}
Preview:  {address}/staff#{secret}
The preview follows each save. Its link signs you in, so keep it to yourself."""
_STAFF = """Staff:   {address}/staff
Secret:  {secret}
There you open the exam, get the students' links, and mark what needs a person."""


def command(
    source: Annotated[
        Path | None,
        typer.Argument(metavar="[DIR_OR_SPEC]", help="An exam folder, or a spec."),
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
    host: Annotated[str, typer.Option(help="0.0.0.0 lets other machines in.")] = "127.0.0.1",
    keep_going: Annotated[
        bool, typer.Option("--keep-going", help="Start even if the spec has an error.")
    ] = False,
    encoding: Encoding = None,
) -> None:
    """Serve an exam to hand in and mark, or problems to practise and preview."""
    import uvicorn

    from codexam.web.app import exam_app, library_app, spec_app
    from codexam.web.hall import Hall

    secret = secrets.token_urlsafe(15)
    if source is None:
        with reading(encoding):
            app = library_app()
        greeting = _PRACTICE
    elif source.is_dir():
        app, greeting = exam_app(Hall(source), secret), _STAFF
    else:
        app, greeting = spec_app(_live(source, encoding, keep_going), secret), _AUTHOR
    is_six = ":" in host
    try:
        family = socket.AF_INET6 if is_six else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise InputError(f"cannot listen on {host}:{port}: {error.strerror}. Try --port.") from None
    # Else a reply's body waits 40 ms for the acknowledgement of its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    address = f"http://{f'[{host}]' if is_six else host}:{listener.getsockname()[1]}"
    print(greeting.format(address=address, secret=secret))
    print("Stop with Ctrl+C.", flush=True)
    config = uvicorn.Config(app, access_log=False, log_level="warning", server_header=False)
    uvicorn.Server(config).run([listener])


def _live(spec: Path, encoding: str | None, keep_going: bool) -> "LiveSpec":
    from codexam.web.live_spec import LiveSpec

    live = LiveSpec(spec, encoding)
    if live.error and not live.good.topics and not keep_going:
        if isinstance(live.error, InputError) and spec.is_file():
            raise InputError(f"{live.error}\nTo mend it with the preview open, add --keep-going.")
        raise live.error
    warn(live.warnings)
    if live.error:
        print(f"error: {live.error}", file=sys.stderr)
    return live
