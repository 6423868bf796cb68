"""`codexam key`."""

import codexam
from codexam.cli.options import ExamFolder, StudentId


def command(
    folder: ExamFolder,
    student: StudentId,
) -> None:
    """Print a student's right answers as an answer sheet."""
    print(codexam.key(folder, student), end="")
