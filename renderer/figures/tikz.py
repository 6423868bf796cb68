"""A figure in TikZ."""

from collections.abc import Callable
from dataclasses import dataclass

from renderer.figures.shapes import DASH, Circle, Figure, Ink, Label, Path, short

OPENING = r"\begin{tikzpicture}"  # a source that has this needs the package
_POINTS_PER_MM = 72.27 / 25.4


@dataclass(frozen=True)
class Tikz:
    escape: Callable[[str], str]

    def picture(self, figure: Figure) -> str:
        frame = rf"\useasboundingbox (0,0) rectangle {_at(complex(figure.width, figure.height))};"
        options = "[x=1mm,y=-1mm,inner sep=0pt,anchor=base]"
        return "\n".join([OPENING + options, frame, *figure.draw(self), r"\end{tikzpicture}"])

    def path(self, path: Path) -> str:
        return (
            rf"\path[{_ink(path.ink)}] {'--'.join(map(_at, path.points))}{'--cycle' * path.closed};"
        )

    def circle(self, circle: Circle) -> str:
        return rf"\path[{_ink(circle.ink)}] {_at(circle.centre)} circle ({short(circle.radius)}mm);"

    def label(self, label: Label) -> str:
        text = rf"\textit{{{self.escape(label.text)}}}" if label.italic else self.escape(label.text)
        if label.subscript:
            text += rf"\textsubscript{{{self.escape(label.subscript)}}}"
        size = f"{label.size * _POINTS_PER_MM:.1f}"
        return rf"\node at {_at(label.baseline)} {{\fontsize{{{size}}}{{0}}\selectfont {text}}};"


def _at(point: complex) -> str:
    return f"({short(point.real)},{short(point.imag)})"


def _ink(ink: Ink) -> str:
    options = [f"draw=black!{100 - ink.shade},line width={ink.width}mm"] if ink.width else []
    if ink.dashed:
        options.append(f"dash pattern=on {DASH}mm off {DASH}mm")
    if ink.fill is not None:
        options.append(f"fill=black!{100 - ink.fill}")
    return ",".join(options)
