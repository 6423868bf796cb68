"""Gathers the report's sections, and lays them out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from urllib.parse import quote

from codexam.amounts import decimal
from codexam.files import write_whole
from codexam.folder.exam import Exam
from codexam.marking.report.boxes import box_order, box_rows, scores_of
from codexam.marking.report.effort import efforts
from codexam.marking.report.matches import least_chances, matches
from codexam.marking.report.mistakes import mistakes
from codexam.marking.report.plots import Plot, bar_chart
from codexam.marking.report.waiting import waiting
from codexam.marking.results import Result
from codexam.roster import Student
from codexam.wording.documents import blaming_overrides
from codexam_grader.statistics import FEWEST, Summary, histogram, summary
from codexam_solver.variants.box_name import BoxName

Link = Callable[[Student], str | None]


@dataclass(frozen=True)
class Totals:
    summary: Summary
    plot: Plot | None  # None if the exam is worth nothing


def write_report(exam: Exam, results: Sequence[Result]) -> None:
    """Links to those feedback pages that are there, so it has to come after them."""
    folder = exam.folder / "results"
    pages = {path.name for path in folder.glob("feedback/*.html")}

    def link(student: Student) -> str | None:
        name = f"{student.file_stem}.html"
        return f"feedback/{quote(name)}" if name in pages else None

    write_whole(folder / "report.html", report_page(exam, results, link))


def report_page(exam: Exam, results: Sequence[Result], link: Link = lambda student: None) -> str:
    """The page as text. `link` gives the address of a student's feedback, if there is any."""
    spec, present = exam.spec, [result for result in results if result.total is not None]
    has_choice = 0 < (spec.keys.best or 0) < spec.ordinary
    scripts = [scores_of(result, has_choice) for result in present]
    floors = least_chances(exam) if present else {}
    with blaming_overrides(spec):
        return spec.phrases.webpages.page(
            "report.html",
            spec.phrases.word,
            keys=spec.keys,
            plans=spec.plans,
            has_choice=has_choice,
            present=len(present),
            absent=[result.student for result in results if result.status == "absent"],
            provisional=sum(bool(result.to_check) for result in present),
            maxima=sorted({result.max for result in present}),
            waiting=waiting(results),
            totals=_totals(present) if present else None,
            boxes=box_rows(box_order(present), scripts),
            mistakes=mistakes(present, spec.phrases),
            efforts=efforts(scripts),
            matches=matches(results, spec.phrases.diagnoses, floors),
            fewest=FEWEST,
            link=link,
            asked=lambda box: _asked(exam, box),
            decimal=decimal,
        )


def _totals(present: Sequence[Result]) -> Totals:
    totals = [float(result.total or 0) for result in present]
    figures, top = summary(totals), max(float(max(r.max for r in present)), *totals)
    bins = 14 if len(totals) < 50 else 20
    return Totals(figures, bar_chart(histogram(totals, top, bins), figures.median) if top else None)


def _asked(exam: Exam, box: BoxName) -> str:
    problem, part = box.place
    return exam.spec.plans[problem].parts[part].question.ask
