"""Self-contained HTML pages, through the layouts in `templates/layout/`."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from jinja2 import BaseLoader

from codexam_renderer.document import AnswerBox, Document, Markdown, Part
from codexam_renderer.pictures import Album
from codexam_renderer.sandbox import Sandbox
from codexam_renderer.writers.html import HtmlWriter


class Webpages:
    def __init__(self, loader: BaseLoader, album: Album = ()) -> None:
        self._writer = HtmlWriter(album)
        self._templates = Sandbox(loader, autoescape=True)
        self._box = lru_cache(maxsize=256)(self._box_in_html)  # a class has the same boxes

    def in_html(self, document: Document) -> Document:
        """The same document, with HTML wherever it had Markdown."""
        problems = tuple(
            replace(p, statement=self.html(p.statement), parts=tuple(map(self._part, p.parts)))
            for p in document.problems
        )
        return replace(
            document, problems=problems, cover=None, information=self.html(document.information)
        )

    def page(self, layout: str, word: Callable[..., str], **content: object) -> str:
        """All text in `content` is escaped, unless the layout marks it `safe`."""
        return self._templates.get_template(layout if "/" in layout else f"layout/{layout}").render(
            word=word, **content
        )

    def _part(self, part: Part) -> Part:
        return replace(
            part,
            statement=self.html(part.statement),
            remarks=self.html(part.remarks),
            solution=self.html(part.solution),
            boxes=tuple(map(self._box, part.boxes)),
        )

    def _box_in_html(self, box: AnswerBox) -> AnswerBox:
        grid = box.grid
        if grid:
            grid = replace(grid, rows=self._lines(grid.rows), columns=self._lines(grid.columns))
        label, convention = self._lines((box.label, box.convention))
        options = self._lines(box.options)
        return replace(box, label=label, convention=convention, options=options, grid=grid)

    def _lines(self, lines: tuple[Markdown, ...]) -> tuple[Markdown, ...]:
        return tuple(Markdown(self._writer.line(line)) for line in lines)

    def html(self, markdown: str) -> Markdown:
        return Markdown(self._writer.markdown(markdown))
