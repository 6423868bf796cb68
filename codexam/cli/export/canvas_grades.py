"""`codexam export canvas-grades`."""

from codexam.cli.console import count, warn
from codexam.cli.export.grade_options import Item, Out, OutOf
from codexam.cli.options import ExamFolder, Workers
from codexam.workers import cores


def command(
    folder: ExamFolder,
    out: Out = None,
    item: Item = None,
    out_of: OutOf = None,
    workers: Workers = None,
) -> None:
    """Write the totals for Canvas's gradebook."""
    from codexam.amounts import decimal
    from codexam.exports.gradebooks import export_canvas_grades

    written = export_canvas_grades(
        folder, out, item=item, out_of=out_of, workers=workers or cores()
    )
    warn(written.warnings)
    most = decimal(written.max)
    print(f"Wrote {count(written.students, 'grade')} out of {most} to {written.path}.")
    print(f"Next, in Canvas: Grades, Import. The file sets the assignment's maximum to {most}.")
