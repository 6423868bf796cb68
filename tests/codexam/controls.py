"""An exam whose built-in boxes are given options and a grid. As a program, codexam with those."""

from dataclasses import replace

from codexam.cli import main
from codexam.wording.problem_text import ProblemText
from codexam_renderer.document import Grid

SPEC = """\
problems:
  - code: {family: reed-solomon, field: 8, t: 2}
    parts:
      - {ask: written, text: Explain., solution: Because.}
      - {ask: decode, received: 1 0 1 0 0 0 a, boxes: [syndromes, locator, positions]}
      - {ask: encode}
"""
LONG = "when the code corrects every pattern of two errors, and some of three " * 2
CONTROLS = {
    "1b.syndromes": {"grid": Grid(2, 2, ("early", r"$\alpha^2$"), ("odd", "even"))},
    "1b.locator": {"options": ("always", r"if $d \ge 5$ <i>", LONG)},
    "1b.positions": {"options": ("perfect", "MDS", "linear"), "takes_several": True},
    "1c": {"grid": Grid(3, 8)},
}
_plain_box = ProblemText._box


def box_with_controls(*arguments):
    box = _plain_box(*arguments)
    return replace(box, **CONTROLS.get(box.name, {}))


if __name__ == "__main__":
    ProblemText._box = box_with_controls
    main()
