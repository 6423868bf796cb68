"""Documents to LaTeX and Typst source, through the layouts in `templates/layout/`."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache

from jinja2 import BaseLoader

from codexam_renderer.arrangement import box_rows, grid_pieces, heading_width, run_in
from codexam_renderer.document import Document
from codexam_renderer.markup import has_figure
from codexam_renderer.pictures import Album
from codexam_renderer.sandbox import Sandbox
from codexam_renderer.writers.latex import LatexWriter
from codexam_renderer.writers.source import SourceWriter


class Layout:
    """One format's templates: a frame, and the document. Only TeX's frame takes several."""

    def __init__(
        self,
        loader: BaseLoader,
        writer: SourceWriter,
        suffix: str,
        **filters: Callable[..., object],
    ) -> None:
        self.suffix = suffix
        self._templates = Sandbox(loader, keep_trailing_newline=True)
        self._templates.filters.update(
            plain=writer.plain, markdown=writer.markdown, line=writer.line, box_rows=box_rows
        )
        self._templates.filters.update(grid_pieces=grid_pieces, heading_width=heading_width)
        self._templates.filters.update(filters, run_in=run_in)
        # A document is printed once for its own source file and its batch.
        self._body = lru_cache(maxsize=128)(self._render_body)

    def source(self, documents: Sequence[Document]) -> str:
        """One source for all the documents, each starting a page and numbering its own."""
        papers = {document.page for document in documents}
        if len(papers) != 1:
            raise ValueError("a batch needs documents of exactly one paper size")
        frame = self._templates.get_template(f"layout/frame{self.suffix}")
        return frame.render(self._frame_values(documents[0].paper, documents))

    def _frame_values(self, paper: str, documents: Sequence[Document]) -> dict[str, object]:
        return {
            "paper": paper,
            "page": documents[0].page,
            "bodies": [self._body(document) for document in documents],
        }

    def _render_body(self, document: Document) -> str:
        template = self._templates.get_template(f"layout/document{self.suffix}")
        return template.render(document=document)


class LatexLayout(Layout):
    def __init__(self, loader: BaseLoader, album: Album) -> None:
        from codexam_renderer.latex_document import marks_tables

        super().__init__(loader, LatexWriter(album), ".tex", marks_tables=marks_tables)
        # A lecturer's own layout may draw too, such as a logo.
        own, _, _ = loader.get_source(self._templates, "layout/document.tex")
        self._always_draws = "tikzpicture" in own
        self.needs_tikz = lru_cache(maxsize=128)(self._needs_tikz)

    def _needs_tikz(self, document: Document) -> bool:
        return self._always_draws or any(map(has_figure, document.texts()))

    def _frame_values(self, paper: str, documents: Sequence[Document]) -> dict[str, object]:
        """A lecturer's own frame may put the source together itself, from the other values."""
        from codexam_renderer.latex_document import Body, latex_source

        bodies = [Body(self._body(each), self.needs_tikz(each)) for each in documents]
        return super()._frame_values(paper, documents) | {
            "needs_tikz": any(map(self.needs_tikz, documents)),
            "whole_source": lambda macros: latex_source(documents[0].page, macros, bodies),
        }


class Typesetter:
    def __init__(self, loader: BaseLoader, album: Album = ()) -> None:
        self._loader = loader
        self.album = album

    def __reduce__(self) -> tuple[type["Typesetter"], tuple[BaseLoader, Album]]:
        return Typesetter, (self._loader, self.album)

    @cached_property
    def latex_layout(self) -> LatexLayout:
        return LatexLayout(self._loader, self.album)

    @cached_property
    def typst_layout(self) -> Layout:
        from codexam_renderer.writers.typst import TypstWriter

        writer = TypstWriter(self.album)
        return Layout(self._loader, writer, ".typ", lines=writer.lines)

    def latex(self, document: Document) -> str:
        """For one pass of pdflatex, lualatex or xelatex. It needs no file but its pictures."""
        return self.latex_layout.source([document])

    def typst(self, document: Document) -> str:
        return self.typst_layout.source([document])
