"""A figure in TikZ, by the commands of its basic layer: its own parser is slow for a class."""

from collections.abc import Callable
from dataclasses import dataclass

from codexam_renderer.figures.shapes import DASH, Circle, Figure, Ink, Label, Path, short

_POINTS_PER_MM = 72.27 / 25.4


@dataclass(frozen=True)
class Tikz:
    escape: Callable[[str], str]

    def picture(self, figure: Figure) -> str:
        corner = f"({short(figure.width)}mm,-{short(figure.height)}mm)"
        frame = rf"\useasboundingbox (0,0) rectangle {corner};"
        return "\n".join([r"\begin{tikzpicture}", frame, *figure.draw(self), r"\end{tikzpicture}"])

    def path(self, path: Path) -> str:
        pieces = r"\pgfpathqlineto".join(map(_at, path.points))
        return _inked(r"\pgfpathqmoveto" + pieces + r"\pgfpathclose" * path.closed, path.ink)

    def circle(self, circle: Circle) -> str:
        outline = rf"\pgfpathcircle{{\pgfqpoint{_at(circle.centre)}}}{{{short(circle.radius)}mm}}"
        return _inked(outline, circle.ink)

    def label(self, label: Label) -> str:
        text = rf"\textit{{{self.escape(label.text)}}}" if label.italic else self.escape(label.text)
        if label.subscript:
            text += rf"\textsubscript{{{self.escape(label.subscript)}}}"
        font = rf"\fontsize{{{label.size * _POINTS_PER_MM:.1f}}}{{0}}\selectfont"
        return rf"\pgftext[base,at=\pgfqpoint{_at(label.baseline)}]{{{font} {text}}}"


def _at(point: complex) -> str:
    return f"{{{short(point.real)}mm}}{{{short(-point.imag)}mm}}"


def _inked(outline: str, ink: Ink) -> str:
    settings = rf"\pgfsetlinewidth{{{ink.width}mm}}"
    if ink.shade:
        settings += rf"\pgfsetstrokecolor{{black!{100 - ink.shade}}}"
    if ink.fill:
        colour = "white" if ink.fill == 100 else f"black!{100 - ink.fill}"
        settings += rf"\pgfsetfillcolor{{{colour}}}"
    if ink.dashed:
        settings += rf"\pgfsetdash{{{{{DASH}mm}}{{{DASH}mm}}}}{{0mm}}"
    use = "fill" * (ink.fill is not None) + "stroke" * bool(ink.width)
    return rf"\pgfscope{settings}{outline}\pgfusepathq{use}\endpgfscope"
