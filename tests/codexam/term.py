"""A small exam with known answers, for the tests of what happens after it is issued."""

import csv
from pathlib import Path

import codexam

# The parts of problem 1 have the answers 7, 4, 3; 1010011; and 110, 0010000, 1010011.
SPEC = """\
title: Test
problems:
  - code: {generator: [1000101, 0100111, 0010110, 0001011]}
    parts:
      - {ask: parameters, boxes: {n: 1, k: 1, d: 1}}
      - {ask: encode, message: 1010, points: 2}
      - {ask: decode, received: 1000011, points: 6}
  - parts:
      - ask: written
        text: Why does a linear code hold the zero word?
        rubric:
          - {for: it holds some word $c$, points: 1}
          - {for: it holds differences, points: 3}
"""


def issue(text=SPEC, **options):
    Path("exam.yaml").write_text(text, "utf-8")
    options = {"variants": 3, "seed": "1", "pdf": False} | options
    return codexam.build("exam.yaml", "exam", **options).folder


def edit(old, new):
    text = Path("exam.yaml").read_text("utf-8")
    assert old in text
    Path("exam.yaml").write_text(text.replace(old, new), "utf-8")
    return "exam.yaml"


def hand_in(student, *lines):
    Path("sheet.txt").write_text("\n".join([f"student: {student}", *lines]), "utf-8")
    return codexam.grade("exam", "sheet.txt")


def totals():
    return [result.total for result in codexam.grade("exam").results]


def rows(path):
    with Path(path).open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))
