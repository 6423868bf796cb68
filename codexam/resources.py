"""Where the templates and the problem library are: inside a wheel, or beside it in a checkout."""

from pathlib import Path

_HERE = Path(__file__).parent
_ROOT = _HERE if (_HERE / "templates").is_dir() else _HERE.parent
TEMPLATES = _ROOT / "templates"
PROBLEMS = _ROOT / "problems"


def library() -> dict[str, Path]:
    """The ready problems, by the name that `use:` takes."""
    return {path.stem: path for path in sorted(PROBLEMS.glob("*.yaml"))}


def summary(path: Path) -> str:
    """A library file opens with a comment that says what it is."""
    return path.read_text("utf-8").partition("\n")[0].lstrip("# ")


def proofs() -> dict[str, Path]:
    """The ready proofs, by the name that `statement:` takes."""
    return {path.stem: path for path in sorted(PROBLEMS.glob("proofs/*.yaml"))}


def example_exams() -> dict[str, Path]:
    return {path.stem: path for path in sorted(PROBLEMS.glob("exams/*.yaml"))}
