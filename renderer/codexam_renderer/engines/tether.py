"""Runs a program so that it ends with this process, even if this one is killed.

This file runs as a script between the two. Its input is a pipe whose other end only this process
holds, and it stops the program when that pipe closes. That needs nothing of any one system.
"""

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Mapping, Sequence


def run_tethered(
    command: Sequence[str], folder: os.PathLike[str], environment: Mapping[str, str], timeout: float
) -> tuple[int, str]:
    """The exit status and all output. Raises `TimeoutExpired` once the program is stopped."""
    theirs, ours = os.pipe()
    with os.fdopen(theirs, "rb") as far_end, os.fdopen(ours, "wb") as near_end:
        with subprocess.Popen(
            [sys.executable, "-I", "-S", __file__, *command],
            cwd=folder,
            env=environment,
            stdin=far_end,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        ) as tether:
            try:
                output, _ = tether.communicate(timeout=timeout)
            finally:
                near_end.close()
        return tether.returncode, output.decode(errors="replace").strip()


def _hold(command: Sequence[str]) -> int | str:
    try:
        program = subprocess.Popen(command, stdin=subprocess.DEVNULL)
    except OSError as error:
        return f"it did not start: {error}"
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # at Ctrl-C, the pipe closes

    def watch() -> None:
        os.read(sys.stdin.fileno(), 1)
        program.kill()

    threading.Thread(target=watch, daemon=True).start()
    status = program.wait()
    if status < 0:
        return f"it was stopped: {signal.strsignal(-status)}"
    return status


if __name__ == "__main__":
    sys.exit(_hold(sys.argv[1:]))
