"""`codexam pages`."""

from collections import Counter
from typing import Annotated

import typer

import codexam
from codexam.cli.console import one_line, quoted
from codexam.cli.options import ExamFolder
from codexam.errors import InputError

_IN_ORDER = ("read", "assigned", "duplicate", "blank", "dismissed")


def command(
    folder: ExamFolder,
    assign: Annotated[
        str | None, typer.Option(metavar="SCAN", help="Place this scan, with --student and --page.")
    ] = None,
    student: Annotated[str | None, typer.Option(metavar="ID", help="Whose page it is.")] = None,
    page: Annotated[int | None, typer.Option(metavar="N", help="As it is printed.")] = None,
    dismiss: Annotated[
        str | None, typer.Option(metavar="SCAN", help="Set this scan aside. It stays on file.")
    ] = None,
) -> None:
    """Account for the scanned pages, and place one whose codes are damaged."""
    if len({value is None for value in (assign, student, page)}) > 1:
        raise InputError("give --assign, --student and --page together.")
    if assign is not None:
        codexam.assign_page(folder, assign, student, page or 0)
    if dismiss is not None:
        codexam.assign_page(folder, dismiss, None)
    found = codexam.pages(folder)
    counts = Counter(each.status for each in found)
    print(f"Pages: {', '.join(f'{n} {status}' for status, n in counts.most_common()) or 'none'}.")
    for each in found:
        if each.status not in _IN_ORDER:
            whose = f"page {each.page} of {each.student}" if each.student else ""
            facts = filter(None, (whose, one_line(each.source), each.note))
            print(f"{each.status}: {'; '.join(facts)}")
            if each.picture:
                print(f"   scan {each.name}: {each.picture}")
    if assign is not None:
        print(f"Next: codexam grade {quoted(folder)}")
