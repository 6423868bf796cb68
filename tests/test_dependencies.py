"""An install fails as a whole where one dependency has no wheel."""

import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

PROJECT = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))


@pytest.mark.parametrize(
    ("system", "machine", "has_wheels"),
    [
        ("linux", "x86_64", True),
        ("linux", "aarch64", False),
        ("darwin", "x86_64", True),
        ("darwin", "arm64", True),
        ("win32", "AMD64", True),
        ("win32", "ARM64", False),
    ],
)
def test_typst_is_required_just_where_both_its_packages_have_wheels(system, machine, has_wheels):
    platform = {"sys_platform": system, "platform_machine": machine}
    requirements = map(Requirement, PROJECT["project"]["dependencies"])
    required = {r.name for r in requirements if not r.marker or r.marker.evaluate(platform)}
    assert ("typst" in required, "tex2typst" in required) == (has_wheels, has_wheels)
