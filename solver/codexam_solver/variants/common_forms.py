"""Gives a box the same cells for everyone, where their number would otherwise follow the key."""

from collections import defaultdict
from dataclasses import replace

from codexam_solver.answers.cells.form import Form
from codexam_solver.stream import Stream
from codexam_solver.variants.forms import form_for
from codexam_solver.variants.pilot import profiles
from codexam_solver.variants.plan import ProblemPlan
from codexam_solver.variants.problem import Asked, Part

_DRAWS = 60


class CommonForms:
    """From draws that depend on neither the exam's seed nor its class."""

    def __init__(self, plan: ProblemPlan) -> None:
        self._seen = defaultdict[tuple[str, str], list[Form | None]](list)
        for draw in profiles(plan, Stream("cells", plan.key), _DRAWS):
            for _, part, asked in draw.problem.boxes(1):
                self._seen[part.label, asked.box.name].append(form_for(part, asked))

    def form(self, part: Part, asked: Asked) -> Form | None:
        """None if the box stays open."""
        own = form_for(part, asked)
        if own is None:
            return None
        seen = self._seen[part.label, asked.box.name]
        alike = [own, *(form for form in seen if form and form.shape == own.shape)]
        if own.shape == "number":
            own = replace(own, most=max(form.most for form in alike))
        if part.question.is_drawn:  # its other sizes follow from what the paper states
            return own
        if len(alike) <= len(seen):  # cells would tell, say, that this key is no fraction
            return None
        rows = max(form.rows for form in alike)
        columns = max(form.columns for form in alike)
        return replace(own, rows=rows, columns=columns)
