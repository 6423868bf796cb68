"""What follow-through pays to three kinds of student: one who copies, one who has learnt a chain
by heart, and one who makes a single slip."""

import random
import tempfile
from collections import Counter
from contextlib import suppress
from fractions import Fraction
from pathlib import Path

import codexam
from codexam.files.tables import write_csv
from codexam.folder.answer_sheet import key_answers
from codexam.folder.exam import Exam
from codexam.resources import example_exams, library
from codexam.spec import load_spec
from codexam_grader.judging import DEAD_ENDS, box_named
from codexam_grader.marking import mark_problem
from codexam_grader.marks import Rules, Status
from codexam_solver.algebra import Element, Matrix, Poly, Product, Word
from codexam_solver.algebra.word import Received
from codexam_solver.answers.kind import FAIL
from codexam_solver.faults import Unreadable
from codexam_solver.steps.chain import TOPICS, Ledger, StepName
from codexam_solver.stream import Stream
from codexam_solver.variants.draw import draw_problem

SPEC = Path(__file__).with_name("exam.yaml")
CHAINS = Path(__file__).with_name("chains.yaml")
CLASS = 60
SCRIPTS = 20  # with one slip, for each problem


def marks_for(folder, sheets):
    """`sheets` has each student's answers by box."""
    boxes = [*next(iter(sheets.values()))]
    rows = [["student", *boxes], *([who, *sheet.values()] for who, sheet in sheets.items())]
    table = folder / "answers.csv"
    table.write_text(write_csv(rows), "utf-8", newline="")
    results = codexam.grade(folder / "exam", table, feedback=False).results
    return [mark for result in results if result.student.id in sheets for mark in result.marks]


def shares(marks):
    """Of the maximum: what is earned, what of that is carried, and what awaits a person."""
    most = sum(mark.max for mark in marks)
    earned = sum(mark.points for mark in marks)
    carried = sum(m.points for m in marks if {"carried", "against-own"} & set(m.notes))
    pending = sum(mark.max for mark in marks if mark.status is Status.PENDING)
    return [f"{float(each / most):.1%}" for each in (earned, carried, pending)]


def copying(folder):
    codexam.build(SPEC, folder / "exam", variants=CLASS, seed="benchmark", pdf=False)
    exam = Exam.open(folder / "exam")
    keys = [dict(key_answers(exam.problems(paper))) for paper in exam.papers]
    copiers = range(1, CLASS, 3)
    honest = {paper.id: key for paper, key in zip(exam.papers, keys, strict=True)}
    marks_for(folder, honest)
    marks = marks_for(folder, {exam.papers[place].id: keys[place - 1] for place in copiers})
    print("a neighbour's key: {} in all, {} carried, {} pending".format(*shares(marks)))

    plan = exam.spec.plans[-1]
    marks = []
    for place in range(CLASS):
        learnt = draw_problem(plan, Stream("practice", place))
        chain = {box: text for box, text in key_answers([learnt]) if box.startswith("1b")}
        problem = exam.problems(exam.papers[place])[-1]
        marks += [m for m in mark_problem(problem, 1, chain, Rules()) if m.box in chain]
    earned = sum(mark.points for mark in marks) / sum(mark.most for mark in marks)
    print(f"a Reed-Solomon chain learnt by heart: {float(earned):.1%} of that part")


def changed(value, rng):
    """With one entry changed. None if the value has no entry that can be."""
    if isinstance(value, bool):
        return not value
    if isinstance(value, int):
        return value + rng.choice((1, -1) if value > 1 else (1,))
    if isinstance(value, Fraction | float):
        return value * Fraction(9, 10)
    if isinstance(value, Element):
        return value + rng.choice(value.field.powers)
    entries = entries_of(value)
    if not entries:
        return None
    place = rng.randrange(len(entries))
    entries[place] = changed(entries[place], rng)
    return None if entries[place] is None else like(value, entries)


def swapped(value, rng):
    entries = entries_of(value)
    if len(entries) < 2:
        return None
    i, j = rng.sample(range(len(entries)), 2)
    entries[i], entries[j] = entries[j], entries[i]
    return like(value, entries)


def backwards(value, rng):
    entries = entries_of(value)
    return like(value, entries[::-1]) if entries else None


def one_missing(value, rng):
    """From a list of words."""
    entries = entries_of(value)
    if type(value) is not tuple or len(entries) < 3 or not isinstance(entries[0], Word):
        return None
    del entries[rng.randrange(len(entries))]
    return tuple(entries)


def left_together(value, rng):
    if not isinstance(value, Product) or len(value.factors) < 3:
        return None
    first, second, *others = rng.sample(value.factors, len(value.factors))
    return Product(value.field, [(first * second).expanded(), *others])


def entries_of(value):
    is_compound = isinstance(value, Word | Poly | Matrix) or type(value) is tuple
    return list(value) if is_compound and not isinstance(value, Product) else []


def like(value, entries):
    if isinstance(value, Matrix):
        return Matrix.from_rows(entries)
    if isinstance(value, Word | Poly):
        return type(value)(value.field, entries)
    return tuple(entries)


def miscopied(question, box, rng):
    """The first box of a decoding, worked from a word with one wrong symbol."""
    if question.ask != "decode" or box.name != question.boxes()[0].name:
        return None
    received, field = question.received, question.code.field
    place = rng.choice([j for j in range(len(received.word)) if j not in received.erased])
    slip = Word.sparse(field, len(received.word), [(place, rng.choice(field.powers))])
    other = question.under(Ledger())
    other.received = Received(received.word + slip, received.erased)
    return other.value(box)


def slipped(question, box, rng):
    """The value after one slip of a kind that is drawn by lot, and that kind's name."""
    value = question.value(box)
    slips = {slip.__name__: slip(value, rng) for slip in SLIPS}
    slips["miscopied"] = miscopied(question, box, rng)
    real = [
        (slip, name)
        for name, slip in slips.items()
        if slip not in (None, FAIL) and value is not FAIL
        if not box.kind.judge(slip, value).is_right
    ]
    return rng.choice(real) if real else (None, None)


SLIPS = (changed, swapped, backwards, one_missing, left_together)


def script_with_slip(problem, slip_at, rng):
    """The answers of a student who slips in one box and works on from it, as far as that goes;
    and the kind of slip, if one was possible."""
    assumed, answers, wrong, kind = {}, {}, set(), None
    for name, part, asked in problem.boxes(1):
        if asked.box.kind.needs_person:
            continue
        question = part.question.under(Ledger(dict(assumed), slip_at in answers))
        with suppress(*DEAD_ENDS, Unreadable):
            box = box_named(question, asked.box.name)
            value, key = question.value(box), part.question.value(asked.box)
            if wrong.isdisjoint(question.ledger.used):
                value = key
            if name == slip_at:
                value, kind = slipped(question, box, rng)
                if kind is None:
                    break
            answers[name] = "fail" if value is FAIL else box.kind.write(value, question.plain)
            steps = [StepName(question.scope, box.step), asked.states]
            steps.append(box.topic and StepName(TOPICS, box.topic))
            if value is not FAIL:
                assumed |= {step: value for step in steps if step}
            if value != key:
                wrong.update(steps)
    return answers, kind


def all_plans():
    """Those that ship, and those of `chains.yaml`, which has the questions that they lack."""
    for name, path in (library() | example_exams() | {"chains": CHAINS}).items():
        for number, plan in enumerate(load_spec(path).plans, 1):
            yield f"{name} {number}", plan


def single_slips():
    """By problem, box and kind of slip: the scripts, and those in which no other box suffers."""
    tried, fair = Counter(), Counter()
    for name, plan in all_plans():
        rng = random.Random(name)
        problems = [draw_problem(plan, Stream("slips", seed)) for seed in range(4)]
        for _ in range(SCRIPTS):
            problem = rng.choice(problems)
            slip_at = rng.choice([box for box, _, _ in problem.boxes(1)])
            answers, kind = script_with_slip(problem, slip_at, rng)
            if kind is None or slip_at not in answers or len(answers) < 2:
                continue
            marks = mark_problem(problem, 1, answers, Rules())
            others = [m for m in marks if m.box in answers and m.box != slip_at]
            is_decided = all(m.status not in (Status.PENDING, Status.UNREADABLE) for m in marks)
            tried[name, slip_at, kind] += 1
            fair[name, slip_at, kind] += is_decided and all(m.points == m.most for m in others)
    return tried, fair


def main():
    with tempfile.TemporaryDirectory() as folder:
        copying(Path(folder))
    tried, fair = single_slips()
    share = fair.total() / tried.total()
    print(f"one slip costs that box alone: {share:.1%} of {tried.total()} scripts")
    for case, count in (tried - fair).most_common():
        print(f"  not so in {count} of {tried[case]}: {', '.join(case)}")


if __name__ == "__main__":
    main()
