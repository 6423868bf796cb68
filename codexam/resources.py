"""Where the templates and the problem library are: inside a wheel, or beside it in a checkout."""

import hashlib
from functools import cache
from importlib import import_module
from pathlib import Path

_HERE = Path(__file__).parent
_ROOT = _HERE if (_HERE / "templates").is_dir() else _HERE.parent
TEMPLATES = _ROOT / "templates"
PROBLEMS = _ROOT / "problems"
_PACKAGES = ("codexam", "codexam_grader", "codexam_renderer", "codexam_solver")


def library() -> dict[str, Path]:
    """The ready problems, by the name that `use:` takes."""
    return {path.stem: path for path in sorted(PROBLEMS.glob("*.yaml"))}


def chapters() -> dict[str, list[str]]:
    """The names of the library's problems, under their headings in the order of a course."""
    import tomllib

    return tomllib.loads((PROBLEMS / "course.toml").read_text("utf-8"))


def summary(path: Path) -> str:
    """A library file opens with a comment that says what it is."""
    return path.read_text("utf-8").partition("\n")[0].lstrip("# ")


def proofs() -> dict[str, Path]:
    """The ready proofs, by the name that `statement:` takes."""
    return {path.stem: path for path in sorted(PROBLEMS.glob("proofs/*.yaml"))}


def example_exams() -> dict[str, Path]:
    return {path.stem: path for path in sorted(PROBLEMS.glob("exams/*.yaml"))}


@cache
def program_digest() -> bytes:
    """Changes with any upgrade, or any edit of the code or the templates."""
    folders = [Path(import_module(package).__path__[0]) for package in _PACKAGES]
    files = [path for folder in folders for path in folder.rglob("*.py")]
    files += TEMPLATES.rglob("*.*")
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).digest()
