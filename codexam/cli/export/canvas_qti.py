"""`codexam export canvas-qti`."""

from codexam.cli.console import progress_bar, quoted
from codexam.cli.export.bank_options import First, NoGaps, Out, Variants, report
from codexam.cli.options import ExamFolder, Workers
from codexam.workers import cores


def command(
    folder: ExamFolder,
    variants: Variants = None,
    first: First = 1,
    no_gaps: NoGaps = False,
    out: Out = None,
    workers: Workers = None,
) -> None:
    """Write a Canvas quiz with many variants of each problem."""
    from codexam.exports.banks.exporting import export_canvas_qti

    with progress_bar() as progress:
        bank = export_canvas_qti(
            folder,
            out,
            variants=variants,
            first=first,
            gaps=not no_gaps,
            workers=workers or cores(),
            progress=progress,
        )
    report(bank)
    print("Next: import it into the course as a QTI .zip file, for a classic quiz. Afterwards")
    print("download the Student Analysis, and run")
    print(f"  codexam grade {quoted(folder)} responses.csv")
