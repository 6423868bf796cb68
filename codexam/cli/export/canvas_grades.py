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
    grades = count(written.students, "grade")
    if out_of is None:
        print(f"Wrote {grades} as percentages to {written.path}.")
        print("Next, in Canvas: Grades, Import. An assignment that exists keeps its maximum, and")
        print(f"gets that share of it. A new one gets the maximum {most}.")
    else:
        print(f"Wrote {grades} out of {most} to {written.path}.")
        print(f"Next, in Canvas: check that the assignment's maximum is {most}, as the file cannot")
        print("change it. Then Grades, Import.")
