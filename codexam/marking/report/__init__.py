"""`results/report.html`: what needs a person, and how the class and the exam did."""

from codexam.marking.report.page import report_page, write_report

__all__ = ["report_page", "write_report"]
