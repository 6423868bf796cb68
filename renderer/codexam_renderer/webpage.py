"""Self-contained HTML pages, through the layouts in `templates/layout/`."""

from collections.abc import Callable
from dataclasses import replace

from jinja2 import BaseLoader

from codexam_renderer.document import Document, Markdown, Part
from codexam_renderer.sandbox import Sandbox
from codexam_renderer.writers.html import HtmlWriter


class Webpages:
    def __init__(self, loader: BaseLoader) -> None:
        self._writer = HtmlWriter()
        self._templates = Sandbox(loader, autoescape=True)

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
            boxes=tuple(replace(b, label=Markdown(self._writer.line(b.label))) for b in part.boxes),
        )

    def html(self, markdown: str) -> Markdown:
        return Markdown(self._writer.markdown(markdown))
