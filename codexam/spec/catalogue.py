"""`codexam list` and `docs/reference.md`, both from the definitions themselves."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args, get_origin

from codexam.errors import InputError
from codexam.resources import example_exams, library, proofs, summary
from codexam.spec.keys import ExamKeys, PartKeys, ProblemKeys
from codexam.spec.meanings import described_keys
from codexam.spec.phrases import Phrases
from codexam_solver.codes import families
from codexam_solver.expressions.code_values import PROPERTIES
from codexam_solver.expressions.functions import functions
from codexam_solver.expressions.functions.function import Function
from codexam_solver.faults import suggest
from codexam_solver.notation import Conventions
from codexam_solver.options import Options
from codexam_solver.questions import questions
from codexam_solver.questions.own_keys import AnswerKeys, MistakeKeys
from codexam_solver.variants.plan import Alphabet


@dataclass(frozen=True)
class Listing:
    name: str
    summary: str
    keys: type[Options] = Options
    more: tuple[str, ...] = ()
    examples: tuple[str, ...] = ()
    file: Path | None = None

    def key_rows(self) -> Iterator[tuple[str, str, str]]:
        """Each key, with its values or default, and its meaning."""
        for name, field, meaning in described_keys(self.keys):
            if get_origin(field.annotation) is Literal:
                values = ", ".join(map(str, get_args(field.annotation)))
            else:
                shown = not field.is_required() and field.default not in (None, {}, ())
                values = str(field.default) if shown else ""
            values = values.lower() if field.annotation is bool else values
            yield name, values, meaning


def sections() -> dict[str, list[Listing]]:
    return {
        "Settings": [
            Listing("exam", "Settings beside `problems` and `conventions`.", ExamKeys),
            Listing(
                "problem", "Settings beside `code`, `parts`, `conventions` and `use`.", ProblemKeys
            ),
            Listing("part", "Settings that every part takes, beside `ask`.", PartKeys),
            Listing("alphabet", "Settings of a problem with expressions and no code.", Alphabet),
            Listing("answer", "Settings of a box under the `answers` of an own part.", AnswerKeys),
            Listing("mistake", "Settings of an item of an answer's `mistakes`.", MistakeKeys),
            Listing("conventions", "The notation, for the exam or for one problem.", Conventions),
        ],
        "Families": [
            Listing(name, _summary(kind), kind, (), kind.examples)
            for name, kind in families().items()
        ],
        "Questions": [_question(ask) for ask in questions()],
        "Expressions": [
            Listing("functions", "All that an expression can call.", more=tuple(_functions())),
            Listing("properties", "What a code `C` has.", more=tuple(_properties())),
        ],
        "Marking": [
            Listing("diagnoses", "The mistakes that `credit` can name.", more=_diagnoses())
        ],
        "Library problems": [_file(name, path) for name, path in library().items()],
        "Proofs": [_file(name, path) for name, path in proofs().items()],
        "Example exams": [_file(name, path) for name, path in example_exams().items()],
    }


def overview() -> str:
    lines = []
    for heading, entries in sections().items():
        lines += [heading, *(_wrapped(entry.name, entry.summary) for entry in entries), ""]
    return "\n".join([*lines, "'codexam list NAME' shows one in detail."])


def describe(name: str) -> str:
    entries = [entry for section in sections().values() for entry in section]
    found = [entry for entry in entries if entry.name == name]
    details = list(map(_detail, found))
    if name in functions():
        details.append(textwrap.fill(_function(functions()[name]), 96, subsequent_indent="  "))
    if not details:
        hint = suggest(name, [*(entry.name for entry in entries), *functions()])
        raise InputError(f"nothing is called '{name}'. {hint}")
    return "\n\n".join(details)


def reference() -> str:
    """The text of docs/reference.md."""
    lines = [
        "# Reference",
        "",
        "Made by `make reference` from the definitions that `codexam list NAME` shows too.",
        "Where a setting has several values, the first is the default.",
    ]
    for heading, entries in sections().items():
        lines += ["", f"## {heading}"]
        if entries[0].file:
            lines += ["", "| name | what it is |", "|---|---|"]
            lines += [f"| `{entry.name}` | {entry.summary} |" for entry in entries]
            continue
        for entry in entries:
            lines += ["", f"### `{entry.name}`", "", entry.summary]
            lines += ["", *(f"- {line}" for line in entry.more)] if entry.more else []
            if rows := list(entry.key_rows()):
                lines += ["", "| setting | values or default | meaning |", "|---|---|---|"]
                lines += [f"| `{key}` | {values} | {meaning} |" for key, values, meaning in rows]
            lines += ["", "```yaml", *entry.examples, "```"] if entry.examples else []
    return "\n".join(lines) + "\n"


def _question(ask: str) -> Listing:
    methods = questions()[ask]
    first = next(iter(methods.values()))
    more = [
        (f"`method: {method}`. {_summary(kind)} " if method else "")
        + (f"Boxes: {', '.join(f'`{box}`' for box in kind.box_names)}." if kind.box_names else "")
        for method, kind in methods.items()
    ]
    owner = next(base for base in first.__mro__ if "ask" in vars(base))
    examples = tuple(example for kind in methods.values() for example in kind.examples)
    keys = _merged([kind.Keys for kind in methods.values()])
    return Listing(ask, _summary(owner), keys, tuple(filter(None, more)), examples)


def _merged(models: list[type[Options]]) -> type[Options]:
    """The keys of all the methods of one question."""
    distinct = list(dict.fromkeys(models))
    widest = [m for m in distinct if not any(o is not m and issubclass(o, m) for o in distinct)]
    return widest[0] if len(widest) == 1 else type("Keys", tuple(widest), {})


def _functions() -> Iterator[str]:
    return map(_function, functions().values())


def _function(function: Function) -> str:
    example = f"`{function.example}`"
    if not function.draws:
        example += f" is `{function.result}`"
    return f"`{function.usage}`: {function.summary} Example: {example}."


def _properties() -> Iterator[str]:
    return (f"`C.{name}`: {meaning}" for name, meaning in PROPERTIES.items())


def _diagnoses() -> tuple[str, ...]:
    sentences = sorted(Phrases({}).diagnoses.items())
    return tuple(f"`{name}`: {re.sub('<%.*?%>|<<.*?>>', '…', text)}" for name, text in sentences)


def _summary(kind: type) -> str:
    return " ".join((kind.__doc__ or "").split())


def _file(name: str, path: Path) -> Listing:
    return Listing(name, summary(path), file=path)


def _detail(entry: Listing) -> str:
    if entry.file:
        return entry.file.read_text("utf-8").strip()
    lines = [textwrap.fill(f"{entry.name}: {entry.summary}", 96), ""]
    lines += [textwrap.fill(line, 96, subsequent_indent="  ") for line in entry.more]
    for key, values, meaning in entry.key_rows():
        lines.append(_wrapped(key, f"{meaning} [{values}]" if values else meaning))
    lines += ["", "Examples", *(f"  {line}" for line in entry.examples)] if entry.examples else []
    return "\n".join(lines).strip().replace("\n\n\n", "\n\n")


def _wrapped(name: str, text: str) -> str:
    return textwrap.fill(text, 96, initial_indent=f"  {name:<23} ", subsequent_indent=" " * 26)


if __name__ == "__main__":
    print(reference(), end="")
