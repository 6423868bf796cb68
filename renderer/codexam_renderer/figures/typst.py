"""A figure in Typst's own shapes, which need no package."""

from collections.abc import Callable
from dataclasses import dataclass

from codexam_renderer.figures.shapes import DASH, Circle, Figure, Ink, Label, Path, short


@dataclass(frozen=True)
class TypstDrawing:
    string: Callable[[str], str]

    def picture(self, figure: Figure) -> str:
        opening = f"box(width: {short(figure.width)}mm, height: {short(figure.height)}mm, {{"
        return "\n".join([opening, *figure.draw(self), "})"])

    def path(self, path: Path) -> str:
        first, *rest = (f"({short(p.real)}mm, {short(p.imag)}mm)" for p in path.points)
        pieces = [f"curve.move({first})", *(f"curve.line({point})" for point in rest)]
        pieces += ['curve.close(mode: "straight")'] * path.closed
        return _placed(0, f"curve({_ink(path.ink)}, {', '.join(pieces)})")

    def circle(self, circle: Circle) -> str:
        shape = f"circle(radius: {short(circle.radius)}mm, {_ink(circle.ink)})"
        return _placed(circle.corners()[0], shape)

    def label(self, label: Label) -> str:
        text = f"emph({self.string(label.text)})" if label.italic else self.string(label.text)
        if label.subscript:
            text += f" + sub(typographic: false, size: 0.7em, {self.string(label.subscript)})"
        # With no height, the text hangs from its baseline; the box only centres it.
        edges = 'top-edge: "baseline", bottom-edge: "baseline"'
        line = f"align(center, text(size: {short(label.size)}mm, {edges}, {text}))"
        return _placed(label.baseline - 100, f"box(width: 200mm, {line})")


def _placed(corner: complex, shape: str) -> str:
    return f"place(top + left, dx: {short(corner.real)}mm, dy: {short(corner.imag)}mm, {shape})"


def _ink(ink: Ink) -> str:
    dash = f", dash: ({DASH}mm, {DASH}mm)" * ink.dashed
    stroke = f"(paint: luma({ink.shade}%), thickness: {ink.width}mm{dash})" if ink.width else "none"
    return f"stroke: {stroke}, fill: {'none' if ink.fill is None else f'luma({ink.fill}%)'}"
