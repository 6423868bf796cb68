"""Turns a paper into one for scanning: its boxes get cells, and its cover says how to write."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from codexam.folder.exam import boxes
from codexam.spec import Spec
from codexam_renderer.combs import Run, comb_of, share_for
from codexam_renderer.document import NOTHING, AnswerBox, Comb, Document, Markdown, Part
from codexam_solver.answers.cells.form import Form
from codexam_solver.notation.writer import Latex
from codexam_solver.variants.common_forms import CommonForms
from codexam_solver.variants.problem import Problem


def with_cells(
    spec: Spec, paper: Document, problems: Sequence[Problem], common: Sequence[CommonForms]
) -> tuple[Document, dict[str, Form]]:
    """And the form of each box that has cells."""
    word = spec.phrases.word
    printed = {box.name: box for box in paper.boxes()}
    forms: dict[str, Form] = {}
    for anchor, (name, part, asked) in enumerate(boxes(problems), 1):
        box = replace(printed[name], anchor=anchor)
        form = common[name.problem - 1].form(part, asked)
        comb = form and _comb(form, Latex(problems[name.problem - 1].conventions), word)
        if form and comb:
            forms[name] = form
            box = _with_comb(box, form, comb, word)
        printed[name] = box

    def changed(part: Part) -> Part:
        return replace(part, boxes=tuple(printed[box.name] for box in part.boxes))

    texts = tuple(replace(p, parts=tuple(map(changed, p.parts))) for p in paper.problems)
    scannable = replace(paper, problems=texts, is_for_scanning=True)
    scannable = replace(scannable, option_words=(word("cross-one"), word("cross-all")))
    if paper.cover:
        context = {"has_exponents": any(form.primitive for form in forms.values())}
        how = spec.phrases.wording.sections("cells.md", context)("instructions")
        instructions = Markdown(f"{paper.cover.instructions}\n\n{how}")
        scannable = replace(scannable, cover=replace(paper.cover, instructions=instructions))
    return scannable, forms


def common_forms(spec: Spec) -> list[CommonForms]:
    """Of each problem."""
    found = []
    for index, plan in enumerate(spec.plans):
        with spec.explaining(index):
            found.append(CommonForms(plan))
    return found


def _with_comb(box: AnswerBox, form: Form, comb: Comb, word: Callable[..., str]) -> AnswerBox:
    hint = word("cells-exponents") if form.primitive else ""
    convention = Markdown(f"{box.convention} {hint}".strip())
    width = 1 if convention else share_for(comb)  # so that boxes side by side are equally tall
    return replace(box, comb=comb, width=width, convention=convention)


def _comb(form: Form, tex: Latex, word: Callable[..., str]) -> Comb | None:
    prefix = Markdown(f"${tex.primitive}$") if form.primitive else NOTHING
    entry = Run(form.entry_size, prefix=prefix, is_apart=form.shape == "list")
    row = [entry] * form.columns
    if form.shape == "polynomial":
        powers = (tex.power(tex.variable, power) if power else "1" for power in form.powers)
        row = [replace(entry, heading=Markdown(f"${power}$")) for power in powers]
    labels = [tick if tick.isupper() else word(f"cross-{tick}") for tick in form.ticks]
    extras = [Run(1, Markdown(label), is_apart=True) for label in labels]
    if form.spare_cells:
        extras.append(Run(len(form.spare_cells), Markdown(word("spare-cells"))))
    return comb_of([row] * form.rows, extras)
