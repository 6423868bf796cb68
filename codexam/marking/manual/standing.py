"""The decisions that stand on a box, for a marker who is about to replace them."""

import hashlib
import json
from dataclasses import astuple
from fractions import Fraction

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.folder.decisions import Decision
from codexam.folder.store import Dossier


class Overtaken(InputError):
    """Another marker has decided since the box was shown. `code` is of what stands now."""

    def __init__(self, message: str, code: str) -> None:
        super().__init__(message)
        self.code = code


def standing(dossier: Dossier, box: str) -> list[Decision]:
    return [decisions[box] for decisions in (dossier.retypings, dossier.marks) if box in decisions]


def standing_code(dossier: Dossier, box: str) -> str:
    content = json.dumps([astuple(each) for each in standing(dossier, box)], default=str)
    return hashlib.sha256(content.encode()).hexdigest()[:16]


def described(decision: Decision, most: Fraction) -> str:
    """Such as: 1 of 2 (“One slip”)."""
    text = f"{decimal(decision.share * most)} of {decimal(most)}"
    if decision.retyped:
        text = f"retyped as “{decision.retyped}”"
    if decision.reason:
        text += f" (“{decision.reason}”)"
    return text
