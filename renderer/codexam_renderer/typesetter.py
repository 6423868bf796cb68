"""Documents to LaTeX and Typst source, through the layouts in `templates/layout/`."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache

from jinja2 import BaseLoader

from codexam_renderer.arrangement import box_rows
from codexam_renderer.document import Document
from codexam_renderer.figures import tikz
from codexam_renderer.sandbox import Sandbox
from codexam_renderer.writers.latex import LatexWriter
from codexam_renderer.writers.source import SourceWriter


class Layout:
    """One format's templates: a frame that holds any number of documents, and the document."""

    def __init__(
        self, loader: BaseLoader, writer: SourceWriter, suffix: str, **filters: Callable[[str], int]
    ) -> None:
        self.suffix = suffix
        self._templates = Sandbox(loader, keep_trailing_newline=True)
        self._templates.filters.update(
            plain=writer.plain, markdown=writer.markdown, line=writer.line, box_rows=box_rows
        )
        self._templates.filters.update(filters)
        # A document is printed once for its own source file and its batch.
        self._body = lru_cache(maxsize=128)(self._render_body)

    def source(self, documents: Sequence[Document]) -> str:
        """One source for all the documents, each starting a page and numbering its own."""
        papers = {document.paper for document in documents}
        if len(papers) != 1:
            raise ValueError("a batch needs documents of exactly one paper size")
        frame = self._templates.get_template(f"layout/frame{self.suffix}")
        bodies = [self._body(document) for document in documents]
        needs_tikz = any(tikz.OPENING in body for body in bodies)
        return frame.render(paper=papers.pop(), bodies=bodies, needs_tikz=needs_tikz)

    def _render_body(self, document: Document) -> str:
        template = self._templates.get_template(f"layout/document{self.suffix}")
        return template.render(document=document)


class Typesetter:
    def __init__(self, loader: BaseLoader) -> None:
        self._loader = loader

    def __reduce__(self) -> tuple[type["Typesetter"], tuple[BaseLoader]]:
        return Typesetter, (self._loader,)

    @cached_property
    def latex_layout(self) -> Layout:
        return Layout(self._loader, LatexWriter(), ".tex")

    @cached_property
    def typst_layout(self) -> Layout:
        from codexam_renderer.writers.typst import TypstWriter

        writer = TypstWriter()
        return Layout(self._loader, writer, ".typ", lines=writer.lines)

    def latex(self, document: Document) -> str:
        """A self-contained source for pdflatex, lualatex or xelatex; one pass is enough."""
        return self.latex_layout.source([document])

    def typst(self, document: Document) -> str:
        return self.typst_layout.source([document])
