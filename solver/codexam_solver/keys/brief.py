"""What a problem's parts need of its code, known before the code is drawn."""

from dataclasses import field

from codexam_solver.notation import Conventions
from codexam_solver.records import record


@record
class Brief:
    conventions: Conventions = field(default_factory=Conventions)
    asked: frozenset[str] = frozenset()  # steps of `Facts` that a part asks for, so not to print
    concrete: bool = True  # some answer differs between equivalent codes
    constructed: bool = False  # the parts ask only for some code with these parameters
    pins_words: bool = False  # a pinned word only makes sense for a code that stays the same
