"""The kinds of answer in a lecturer's own questions."""

from codexam_solver.answers.own.base import OwnKind, Request
from codexam_solver.answers.own.choosing import KINDS, own_kind

__all__ = ["KINDS", "OwnKind", "Request", "own_kind"]
