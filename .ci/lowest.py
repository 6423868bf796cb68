"""Prints each direct dependency pinned to its lower bound, as a requirements file for pip."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text("utf-8"))["project"]
for dependency in project["dependencies"]:
    pinned, bounds = re.subn(r">=([\w.]+)[^;]*", r"==\1", dependency, count=1)
    if not bounds:
        sys.exit(f"{dependency} has no lower bound")
    print(pinned)
