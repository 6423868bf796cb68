"""Fills papers in with drawn strokes, for the demo and the tests. It measures nothing.

python -m training.pretend EXAM_FOLDER scans.pdf
"""

import argparse
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image

import codexam
from training import strokes

BLOT = "#"  # in place of a character: the cell is blacked out
DPI = 170


def written(
    paper: Path, cells: Sequence[codexam.KeyCell], rng: np.random.Generator
) -> list[Image.Image]:
    """The pages of the paper, with each cell's character written in."""
    scale = DPI / 72
    with closing(pypdfium2.PdfDocument(paper)) as whole:
        pages = [page.render(scale=scale).to_pil().convert("L") for page in whole]
    for cell in (cell for cell in cells if cell.char):
        page = pages[cell.page]
        left, bottom, right, top = (edge * scale for edge in cell.rect)
        side = round(0.9 * (right - left))
        corner = (round((left + right - side) / 2), round(page.height - (bottom + top + side) / 2))
        page.paste(30, corner, _glyph(cell.char, rng).resize((side, side)))
    return pages


def _glyph(char: str, rng: np.random.Generator) -> Image.Image:
    if char == BLOT:
        scribbles = [strokes.scribble(rng) for _ in range(4)]
        return Image.fromarray(np.max(scribbles, axis=0))
    return Image.fromarray(strokes.character(char, rng, is_neat=True))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("exam", type=Path)
    parser.add_argument("out", type=Path)
    given = parser.parse_args()
    rng, pages = np.random.default_rng(0), []
    for paper in sorted(given.exam.glob("papers/*.pdf")):
        cells = codexam.key_cells(given.exam, paper.stem)
        spoiled = rng.choice([place for place, cell in enumerate(cells) if cell.char])
        cells[spoiled] = replace(cells[spoiled], char=BLOT)
        pages += written(paper, cells, rng)
    fed = [page.rotate(rng.uniform(-1, 1), fillcolor=255) for page in pages[::-1]]
    fed[0].save(given.out, save_all=True, append_images=fed[1:], resolution=DPI)


if __name__ == "__main__":
    main()
