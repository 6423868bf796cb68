"""Finds the columns of Moodle's Responses report, in any language and under any numbering.

After the columns about the attempt, each question has up to three: its text, the response and
the right answer. Each is headed by a translated term and the question's number. Their order tells
them apart too, unless the cells show that someone has rearranged them.
"""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import combinations, pairwise, permutations

from codexam.files.tables import Row, Table, heading_key
from codexam.folder.exam import Exam
from codexam.folder.variant_codes import find_variants, has_code
from codexam.intake.responses import is_key_summary
from codexam.roster import headings


class Role(Enum):
    QUESTION = auto()
    RESPONSE = auto()
    RIGHT_ANSWER = auto()


# For reports whose cells do not tell: a quiz of the lecturer's own questions has no codes.
_TERMS = {
    Role.RESPONSE: headings.keys(
        "response, Antwort, réponse, respuesta, risposta, resposta, antwoord, odpowiedź, odpověď,"
        "svar, ответ, відповідь"
    ),
    Role.RIGHT_ANSWER: headings.keys(
        "right answer, correct answer, richtige Antwort, réponse correcte, bonne réponse,"
        "respuesta correcta, risposta corretta, risposta esatta, resposta correta, resposta certa,"
        "juiste antwoord, juist antwoord, poprawna odpowiedź, správná odpověď, rätt svar,"
        "riktig svar, rigtigt svar, правильный ответ, правильна відповідь"
    ),
}
_KNOWN = {term: role for role, terms in _TERMS.items() for term in terms}
_NUMBER = re.compile(r"[A-Za-z]*\d[0-9A-Za-z]*(?:[.-][0-9A-Za-z]+)*|\b(?:[A-Za-z]|[IVX]+|[ivx]+)$")
_GRADE = re.compile(r"\D+/\d+[.,]\d+")
_QUESTION_START = re.compile(
    r".{1,300}?\)\.\s.{0,60}?CX\d", re.DOTALL
)  # "Title (7 points). Variant"


@dataclass(frozen=True)
class _Heading:
    term: str
    number: str


@dataclass(frozen=True)
class QuizColumns:
    first: int  # those before it are about the attempt
    questions: list[int] = field(default_factory=list)
    responses: list[int] = field(default_factory=list)
    question_of: dict[int, int] = field(default_factory=dict)  # by the column of its response
    right_answers: list[int] = field(default_factory=list)
    doubtful: list[int] = field(default_factory=list)  # these may be the right answers


def quiz_columns(table: Table, exam: Exam, told: Collection[int]) -> QuizColumns | None:
    """None if this is no such report. `told` has the columns that are said to hold responses."""
    terms = [_split(cell).term for cell in table.header]
    roles, keys_only = _by_content(table, exam, terms, told)
    groups = _groups(table.header)
    known = [group for group in groups if any(terms[i] in (*roles, *keys_only) for i in group)]
    starts = [group[0] for group in known]
    after_grade = [
        column
        for column, (before, cell) in enumerate(pairwise(table.header), 1)
        if _GRADE.fullmatch(before) and (column in starts or _NUMBER.search(cell))
    ]
    is_numbered = any(_NUMBER.search(table.header[i]) for group in known for i in group)
    is_paired = any(group[1:] for group in known)
    if not (is_numbered or is_paired or after_grade or keys_only or _names_keys(table.header)):
        return None
    first = min(starts + after_grade)
    groups = [group for group in groups if group[0] >= first]
    for group in groups:
        for column, other in permutations(group, 2):
            if terms[column] in keys_only and _has_code_alone(table, column, other):
                roles[terms[column]] = Role.RIGHT_ANSWER
    orders = [[terms[i] for i in group] for group in groups]
    if not any(_is_rearranged(order, roles, keys_only) for order in orders):
        for order in orders:
            roles |= _by_order(order, roles, keys_only)
    found = QuizColumns(first)
    for group in groups:
        questions = [i for i in group if roles.get(terms[i]) is Role.QUESTION]
        for column in group:
            role = roles.get(terms[column])
            if role is Role.RESPONSE:
                found.responses.append(column)
                if questions:
                    found.question_of[column] = questions[0]
            elif role is Role.RIGHT_ANSWER:
                found.right_answers.append(column)
            elif role is Role.QUESTION:
                found.questions.append(column)
            elif group[1:] or terms[column] in keys_only:
                found.doubtful.append(column)
    return found


def _names_keys(header: Sequence[str]) -> bool:
    return any(_KNOWN.get(_split(cell).term) is Role.RIGHT_ANSWER for cell in header)


def _split(heading: str) -> _Heading:
    """A number is whatever the teacher typed, so after a known term it may be any text."""
    words = heading.split()
    for length in (2, 1):
        term = heading_key("".join(words[:length]))
        if words[length:] and term in _KNOWN:
            return _Heading(term, " ".join(words[length:]))
    number = _NUMBER.search(heading)
    if number:
        return _Heading(heading_key(heading.replace(number[0], "", 1)), number[0])
    if words[1:] and words[0].endswith("."):  # where the number comes first
        return _Heading(heading_key("".join(words[1:])), words[0])
    if words[1:]:
        return _Heading(heading_key("".join(words[:-1])), words[-1])
    return _Heading(heading_key(heading), "")


def _groups(header: Sequence[str]) -> list[list[int]]:
    """The columns of each question. Two questions may have been given the same number."""
    split = [_split(cell) for cell in header]
    groups: list[list[int]] = []
    for column, heading in enumerate(split):
        last = [split[i] for i in groups[-1]] if groups else []
        if last and heading.number == last[0].number != "" and heading not in last:
            groups[-1].append(column)
        else:
            groups.append([column])
    return groups


def _by_content(
    table: Table, exam: Exam, terms: Sequence[str], told: Collection[int]
) -> tuple[dict[str, Role], set[str]]:
    """The role of each term that shows one, and the terms under which there are only keys."""
    roles, keys_only = dict[str, Role](), set[str]()
    for term in set(terms):
        columns = [i for i, each in enumerate(terms) if each == term]
        cells = [row[i] for row in table.rows for i in columns if has_code(row[i])]
        if term in _KNOWN:
            roles[term] = _KNOWN[term]
        elif 2 * sum(map(_is_question, cells)) > len(cells):
            roles[term] = Role.QUESTION
        elif (
            any(i in told for i in columns)
            or not all(_is_key(exam, cell) for cell in cells)
            or any(_is_codeless_response(row, i) for row in table.rows for i in columns)
        ):
            roles[term] = Role.RESPONSE
        elif cells:
            keys_only.add(term)
    return roles, keys_only


def _by_order(
    terms: Sequence[str], roles: Mapping[str, Role], keys_only: Collection[str]
) -> dict[str, Role]:
    """What the order of one question's columns adds to that."""
    if len(terms) == len(Role):
        return dict(zip(terms, Role, strict=True))
    if len(terms) != 2:
        return {}
    first, second = terms
    if _KNOWN.get(second) is Role.RESPONSE and first not in _KNOWN:
        return {first: Role.QUESTION}
    if roles.get(first) is Role.RESPONSE or first in keys_only:
        return {first: Role.RESPONSE, second: Role.RIGHT_ANSWER}
    return {}


def _is_rearranged(
    terms: Sequence[str], roles: Mapping[str, Role], keys_only: Collection[str]
) -> bool:
    """Whether one question's columns are out of Moodle's order, which then tells nothing."""
    for before, after in combinations(terms, 2):
        if roles.get(after) is Role.QUESTION or roles.get(before) is Role.RIGHT_ANSWER:
            return True
        if before in keys_only and roles.get(after) is Role.RESPONSE:
            return True
    return len(terms) == len(Role) and _KNOWN.get(terms[0]) is Role.RESPONSE


def _has_code_alone(table: Table, column: int, other: int) -> bool:
    """A student may leave a question out, but Moodle never leaves out the key to gaps."""
    return any(has_code(row[column]) and not has_code(row[other]) for row in table.rows)


def _is_question(cell: str) -> bool:
    start = _QUESTION_START.match(cell)
    return start is not None and not has_code(start[0])


def _is_codeless_response(row: Row, column: int) -> bool:
    """The right answer to a question of the bank has its code, or is a dash."""
    is_codeless = row[column] not in ("", "-") and not has_code(row[column])
    return column > 0 and is_codeless and _is_question(row[column - 1])


def _is_key(exam: Exam, cell: str) -> bool:
    return any(is_key_summary(exam, *drawn, cell) for drawn in find_variants(exam, cell)[:1])
