"""`codexam export moodle-xml`."""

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
    """Write a Moodle bank with many variants of each problem."""
    from codexam.exports.banks.exporting import export_moodle_xml

    with progress_bar() as progress:
        bank = export_moodle_xml(
            folder,
            out,
            variants=variants,
            first=first,
            gaps=not no_gaps,
            workers=workers or cores(),
            progress=progress,
        )
    report(bank)
    print("Next: import it into the question bank, and add one random question from each category")
    print("to a quiz. Afterwards download the Responses report, with the question text, as an HTML")
    print("table (the other formats drop what follows a '<'), and run")
    print(f"  codexam grade {quoted(folder)} responses.html")
