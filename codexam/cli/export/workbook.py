"""`codexam export workbook`."""

from codexam.cli.console import count, warn
from codexam.cli.export.grade_options import Out
from codexam.cli.options import ExamFolder, Workers
from codexam.workers import cores


def command(folder: ExamFolder, out: Out = None, workers: Workers = None) -> None:
    """Write totals, marks and points by box as an XLSX workbook."""
    from codexam.exports.gradebooks import export_workbook

    written = export_workbook(folder, out, workers=workers or cores())
    warn(written.warnings)
    print(f"Wrote the marks of {count(written.students, 'student')} to {written.path}.")
