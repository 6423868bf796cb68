"""`codexam serve`."""

import secrets
import socket
from pathlib import Path
from typing import Annotated

import typer

from codexam.cli.console import reading
from codexam.cli.options import Encoding
from codexam.errors import InputError


def command(
    source: Annotated[
        Path | None,
        typer.Argument(metavar="[DIR_OR_SPEC]", help="An exam folder, or a spec to practise."),
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
    host: Annotated[str, typer.Option(help="0.0.0.0 lets other machines in.")] = "127.0.0.1",
    encoding: Encoding = None,
) -> None:
    """Serve an exam to hand in and mark, or problems to practise."""
    import uvicorn

    from codexam.spec import load_spec
    from codexam.web.app import exam_app, practice_app
    from codexam.web.hall import Hall

    secret = secrets.token_urlsafe(15) if source and source.is_dir() else None
    if source and secret:
        app = exam_app(Hall(source), secret)
    else:
        with reading(encoding):
            app = practice_app(load_spec(source) if source else None)
    is_six = ":" in host
    try:
        family = socket.AF_INET6 if is_six else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise InputError(f"cannot listen on {host}:{port}: {error.strerror}. Try --port.") from None
    # Else a reply's body waits 40 ms for the acknowledgement of its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    address = f"http://{f'[{host}]' if is_six else host}:{listener.getsockname()[1]}"
    if secret:
        print(f"Staff:   {address}/staff\nSecret:  {secret}")
        print("There you get the students' links, and open the exam.")
    else:
        print(f"Practice: {address}")
    print("Stop with Ctrl+C.", flush=True)
    config = uvicorn.Config(app, access_log=False, log_level="warning", server_header=False)
    uvicorn.Server(config).run([listener])
