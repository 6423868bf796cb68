"""The tree as HTML, with MathML."""

from html import escape

from codexam_renderer import tree
from codexam_renderer.figures import Figure
from codexam_renderer.figures.svg import Svg
from codexam_renderer.maths import Formula
from codexam_renderer.pictures import Picture
from codexam_renderer.writers.mathml import mathml
from codexam_renderer.writers.source import SourceWriter, tidy

_PIXELS_IN_MM = 96 / 25.4


def alt_text(text: str) -> str:
    """For an attribute. Moodle would look for a gap after a brace, and Canvas after a bracket."""
    return escape(tidy(text)).replace("{", "&#123;").replace("[", "&#91;")


class HtmlWriter(SourceWriter):
    def plain(self, text: str) -> str:
        return self.text(text)

    def takes_stencil(self, frame: str) -> bool:
        return True

    def join(self, blocks: list[str]) -> str:
        return "\n".join(filter(None, blocks))

    def text(self, text: str) -> str:
        return escape(tidy(text))

    def code(self, text: str) -> str:
        return f"<code>{self.text(text)}</code>"

    def line_break(self) -> str:
        return "<br>"

    def maths(self, formula: Formula) -> str:
        return mathml(formula.tex)

    def emphasis(self, node: tree.Emphasis) -> str:
        tag = "strong" if node.strong else "em"
        return f"<{tag}>{self.inlines(node.content)}</{tag}>"

    def paragraph(self, node: tree.Paragraph) -> str:
        return f"<p>{self.inlines(node.content)}</p>"

    def heading(self, node: tree.Heading) -> str:
        tag = "h4" if node.step else "h2"
        return f"<{tag}>{self.inlines(node.content)}</{tag}>"

    def display(self, formula: Formula) -> str:
        return f'<div class="display">{mathml(formula.tex, True)}</div>'

    def figure(self, figure: Figure) -> str:
        return f'<div class="wide">{Svg().picture(figure)}</div>'

    def picture(self, picture: Picture, node: tree.Image, width: float) -> str:
        """The style is in the tag, since another system's page has none of our style sheets."""
        style = "max-width:100%;height:auto;vertical-align:middle"
        pixels = max(round(width * _PIXELS_IN_MM), 1)
        tag = (
            f'<img alt="{alt_text(node.alt)}" width="{pixels}" style="{style}" '
            f'src="{picture.address}">'
        )
        return f"<p>{tag}</p>" if node.is_block else tag

    def items(self, node: tree.Items) -> str:
        items = "".join(f"<li>{self.blocks(item)}</li>" for item in node.items)
        return (
            f"<ul>{items}</ul>" if node.start is None else f'<ol start="{node.start}">{items}</ol>'
        )

    def result(self, node: tree.Result) -> str:
        return f'<div class="result">{self.blocks(node.blocks)}</div>'

    def table(self, node: tree.Tabular) -> str:
        def row(cells: tuple[tree.Inlines, ...], tag: str) -> str:
            pairs = zip(node.alignments, cells, strict=False)
            inner = (f'<{tag} class="{side}">{self.inlines(cell)}</{tag}>' for side, cell in pairs)
            return f"<tr>{''.join(inner)}</tr>"

        head = f"<thead>{row(node.header, 'th')}</thead>" if node.header else ""
        body = "".join(row(cells, "td") for cells in node.rows)
        return f'<div class="wide"><table>{head}<tbody>{body}</tbody></table></div>'
