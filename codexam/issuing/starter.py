"""The course folder that `codexam init` writes."""

from pathlib import Path

from codexam.errors import InputError
from codexam.files import write_whole
from codexam.folder.answer_sheet import key_answers
from codexam.folder.exam import Exam
from codexam.issuing.drawing import draw_papers
from codexam.resources import example_exams
from codexam.roster import Student
from codexam.spec import load_spec
from codexam.spec.schema import schema_text

SEED = "example"
_FOR_EDITORS = "# yaml-language-server: $schema=spec.schema.json\n"
_CLASS = [Student(f"00100{number}", f"Student {number}") for number in range(1, 6)]


def write_starter(folder: Path) -> None:
    """The sample answers are made here, so that they always fit the papers of `SEED`."""
    example = example_exams()["final"]
    spec = load_spec(example)
    exam = Exam(folder, spec, SEED, "", ())
    papers = draw_papers(exam, _CLASS, 1, lambda stage, done, total: None).papers
    keys = [key_answers(exam.problems(paper)) for paper in papers]
    files = {
        "exam.yaml": _FOR_EDITORS + example.read_text("utf-8"),
        "spec.schema.json": schema_text(),
        "roster.csv": "id,name\n" + "".join(f"{s.id},{s.name}\n" for s in _CLASS),
    }
    for number, student in enumerate(_CLASS[:-1]):  # the last student is absent
        answers = _script(number, keys[number], keys[number + 1])
        lines = [f"{box}: {text}\n" for box, text in [("student", student.id), *answers]]
        files[f"answers/{student.id}.txt"] = "".join(lines)
    if taken := [name for name in files if (folder / name).exists()]:
        raise InputError(f"{folder / taken[0]}: this file exists already. Give another folder.")
    for name, text in files.items():
        write_whole(folder / name, text)


def _script(
    number: int, own: list[tuple[str, str]], other: list[tuple[str, str]]
) -> list[tuple[str, str]]:
    """Student 1 is right throughout; the others have ever more wrong and missing answers."""
    answers = dict(own)
    for box, text in other[7 :: 9 - 2 * number] if number else []:
        answers[box] = text
    for box, _ in own[len(own) - 2 * number :]:
        answers[box] = ""
    if number == 3:
        answers[own[2][0]] = "3 or 4"
    return list(answers.items())
