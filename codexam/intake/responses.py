"""Cuts one downloaded response into the answers to a problem's boxes."""

import re
from collections.abc import Sequence

from codexam.folder.exam import Exam
from codexam.folder.variant_codes import without_codes
from codexam.wording.gaps import spelling
from codexam_solver.variants.box_name import WITHIN, BoxName
from codexam_solver.variants.problem import Problem

Answers = list[tuple[str, str]]

# "part 1:", "partie 1 :", "部件1:" or "1. rész:", by the language of whoever answered.
_FIRST_GAP = re.compile(r"([^\d;:：\n]{0,24})1([^\d;:：\n]{0,24})[:：]")
_UNSORTED = "\N{REPLACEMENT CHARACTER}"  # no reader takes it, so a person looks at the box


def read_response(exam: Exam, number: int, variant: str, text: str) -> list[tuple[str, str]]:
    """The boxes and answers in one cell: an essay, Moodle's gaps or Canvas's blanks.

    Leave Canvas's `\\,` in the text, as it tells a typed comma from those between the blanks.
    """
    return split_response(bank_problem(exam, number, variant), number, without_codes(text))


def bank_problem(exam: Exam, number: int, variant: str) -> Problem:
    paper = next(paper for paper in exam.bank if paper.id == variant)
    return exam.problem(paper, number - 1)


def is_key_summary(exam: Exam, number: int, variant: str, text: str) -> bool:
    """Whether these are gaps that all hold the key, as in Moodle's column of right answers."""
    boxes = bank_problem(exam, number, variant).boxes(number)
    return _gaps(text)[1:] == [part.key(asked) for _, part, asked in boxes]


def split_response(problem: Problem, number: int, text: str) -> Answers:
    """Text that cannot be told apart goes to every box, marked so that none can be read.

    A box of which the text has no trace is left out.
    """
    boxes = {name: asked.box for name, _, asked in problem.boxes(number)}
    names, text = list(boxes), text.replace("\N{NO-BREAK SPACE}", " ").strip()
    is_prose = any(box.kind.needs_person for box in boxes.values())
    gaps = [] if is_prose else _gaps(text)
    if gaps and gaps[0] in ("", "?") and len(gaps) <= len(names) + 1:  # the first held the code
        return list(zip(names, gaps[1:], strict=False))
    if len(gaps) - len(names) in (0, 1):
        return list(zip(names, gaps[-len(names) :], strict=True))
    before, answers = _labelled(text, number, names)
    if answers and not before:
        return answers
    if any(answer for _, answer in answers):
        # Under the problem's bare number, it is kept and reported as belonging to no box.
        return [(str(number), before), *answers]
    if not answers and all(spelling(box.kind) for box in boxes.values()):
        blanks = [blank.replace("\\,", ",").strip() for blank in re.split(r"(?<!\\),", text)]
        if len(blanks) == len(names):
            return list(zip(names, blanks, strict=True))
    if len(names) == 1 or not before.strip(", "):
        return [(name, before.strip(", ")) for name in names]
    return [(name, f"{_UNSORTED} {before} {_UNSORTED}") for name in names]


def _gaps(text: str) -> list[str]:
    """Of Moodle's "part 1: 011; part 2: 5". An answer may hold a semicolon itself."""
    first = _FIRST_GAP.match(text)
    word = (first[1] + first[2]).strip() if first else ""
    if not first or (word.isascii() and len(word) < 3):  # such as "1a:" or "S1:"
        return []
    before, after = (re.escape(side.strip()) for side in first.groups())
    gaps, rest = list[str](), text[first.end() :]
    while label := re.search(rf";\s*{before}\s*{len(gaps) + 2}\s*{after}\s*[:：]", rest):
        gaps.append(rest[: label.start()].strip())
        rest = rest[label.end() :]
    return [*gaps, rest.strip()] if gaps else []  # there are always two, with the code's


def _labelled(text: str, number: int, names: Sequence[str]) -> tuple[str, Answers]:
    """What comes before the first box's name, and what follows each name."""
    pattern = rf"(?im)(^[ *•]*|(?<=[\s;,]))({number} ?\(?[a-z]\)?(?:\.{WITHIN})?) ?[:：]"
    found = {label: BoxName.typed(label[2], names) for label in re.finditer(pattern, text)}
    # Line breaks may be lost on the way. Where they are not, "as in 2a: …" starts no answer.
    leading = {found[label] for label in found if _starts_line(label)}
    labels = [each for each in found if _starts_line(each) or found[each] not in leading]
    ends = [*(label.start() for label in labels), len(text)]
    answers: Answers = [
        (found[label], _trimmed(text[label.end() : end].splitlines()))
        for label, end in zip(labels, ends[1:], strict=True)
    ]
    return text[: ends[0]].strip(), answers


def _starts_line(label: re.Match[str]) -> bool:
    return label.start() == 0 or label.string[label.start() - 1] == "\n"


def _trimmed(lines: Sequence[str]) -> str:
    return "\n".join(map(str.strip, lines)).strip().rstrip(";, ")
