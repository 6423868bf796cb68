"""An exam for scanning, and its papers as a student has filled them in."""

from dataclasses import replace

import numpy as np

import codexam
from training.pretend import written

# By hand: 101 encodes to the sum of rows 1 and 3, 101101, and the lightest word has weight 3.
SPEC = """\
scan: true
problems:
  - code: {generator: [100110, 010101, 001011]}
    parts:
      - {ask: encode, message: '101'}
      - {ask: parameters, boxes: [d]}
      - ask: own
        text: Is the code perfect, and which words belong to it?
        answers:
          perfect: {value: 'false'}
          words: {value: '["b"]', kind: choices, options: {a: '111111', b: '000000'}}
      - {ask: weights}
      - ask: written
        text: Why is the code linear?
        solution: It is a row space.
        rubric: [{for: names the row space, points: 1}]
  - code: {family: reed-solomon, field: 8, t: 2}
    parts: [{ask: decode, errors: 2}]
"""


def build(tmp_path, spec=SPEC, **options):
    tmp_path.mkdir(exist_ok=True)
    (tmp_path / "exam.yaml").write_text(spec)
    options = {"variants": 2, "seed": "scan"} | options
    return codexam.build(tmp_path / "exam.yaml", tmp_path / "exam", **options).folder


def sat(folder, student="001", **changed):
    """The key, but for the boxes that are given as in `_1a="1_#"`, a character for each cell."""
    cells = codexam.key_cells(folder, student)
    for name, text in changed.items():
        own = [place for place, cell in enumerate(cells) if cell.box == name[1:]]
        for place, char in zip(own, text.ljust(len(own), "_"), strict=True):
            cells[place] = replace(cells[place], char=char.strip("_"))
    return written(folder / "papers" / f"{student}.pdf", cells, np.random.default_rng(0))


def saved(pages, path):
    first, *rest = (page.copy() for page in pages)  # a saved picture remembers its format
    first.save(path, save_all=True, append_images=rest, resolution=170)
    return path


def without_codes(page, corners):
    """With ink over these corners: 0 and 1 at the top, 2 and 3 at the bottom."""
    page, side = page.copy(), page.width // 9
    for corner in corners:
        x, y = (page.width - side) * (corner % 2), (page.height - side) * (corner // 2)
        page.paste(60, (x, y, x + side, y + side))
    return page
