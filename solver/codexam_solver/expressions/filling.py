"""Fills one student's values into a text."""

import re
from collections.abc import Callable

from codexam_solver import limits
from codexam_solver.expressions.budget import metered, spend
from codexam_solver.expressions.errors import Fault, OverBudget
from codexam_solver.expressions.evaluation import Bound, unpacked
from codexam_solver.expressions.printing import in_maths, in_plain, in_prose
from codexam_solver.expressions.syntax import Expression
from codexam_solver.expressions.texts import Loop, Pieces
from codexam_solver.expressions.values import items, pay_for, truth
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.writer import Latex, Plain

Evaluate = Callable[[Expression, Bound], object]
_DELIMITER = re.compile(r"\\.|\$\$?|`+", re.DOTALL)


def fill(pieces: Pieces, evaluate: Evaluate, conventions: Conventions, is_plain: bool) -> str:
    """Markdown, or else plain text."""
    filler = _Filler(evaluate, conventions, is_plain)
    with metered():
        filler.add(pieces, {})
    return filler.text.strip()


class _Filler:
    def __init__(self, evaluate: Evaluate, conventions: Conventions, is_plain: bool) -> None:
        self.text = ""
        self._evaluate = evaluate
        self._conventions = conventions
        self._is_plain = is_plain
        self._open = ""  # the dollars or backticks that have yet to be closed

    def add(self, pieces: Pieces, bound: Bound) -> None:
        for piece in pieces:
            spend(2)
            if isinstance(piece, str):
                self._add_literal(piece)
            elif isinstance(piece, Expression):
                self._add_value(self._evaluate(piece, bound))
            elif isinstance(piece, Loop):
                self._add_loop(piece, bound)
            elif truth(self._evaluate(piece.condition, bound)):
                self.add(piece.body, bound)
            else:
                self.add(piece.otherwise, bound)

    def _add_loop(self, loop: Loop, bound: Bound) -> None:
        over = self._evaluate(loop.over, bound)
        try:
            for item in items(over):
                spend(2)
                values = unpacked(item, len(loop.names)) if loop.names[1:] else [item]
                self.add(loop.body, {**bound, **dict(zip(loop.names, values, strict=True))})
        except Fault as fault:
            raise fault.at(loop.over.text, (0, len(loop.over.text))) from None

    def _add_literal(self, text: str) -> None:
        for sign in _DELIMITER.findall(text):
            if sign == self._open:
                self._open = ""
            elif not self._open and not sign.startswith("\\"):
                self._open = sign
        self._write(text.replace("$", "") if self._is_plain else text)

    def _add_value(self, value: object) -> None:
        pay_for(value)
        if self._is_plain or self._open.startswith("`"):
            self._write(in_plain(value, Plain(self._conventions)))
        elif self._open:
            self._write(self._set_apart(in_maths(value, Latex(self._conventions))))
        else:
            self._write(in_prose(value, Latex(self._conventions)))

    def _set_apart(self, latex: str) -> str:
        """So that it is one exponent, and does not lengthen a command before it."""
        before = self.text[-30:]
        if before.rstrip().endswith(("^", "_")) or not latex:
            return f"{{{latex}}}"
        return f" {latex}" if re.search(r"\\[A-Za-z]+$", before) else latex

    def _write(self, text: str) -> None:
        self.text += text
        if len(self.text) > limits.TEXT_CHARACTERS:
            raise OverBudget(f"this text passes {limits.TEXT_CHARACTERS:,} characters.")
