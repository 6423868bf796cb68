"""A figure in SVG, which needs no style sheet."""

from html import escape

from codexam_renderer.figures.shapes import DASH, Circle, Figure, Ink, Label, Path, short

_PIXELS_PER_MM = 4.6  # larger than on paper, as the text round it is


class Svg:
    def picture(self, figure: Figure) -> str:
        return (
            '<svg xmlns="http://www.w3.org/2000/svg" role="img" '
            f'viewBox="0 0 {short(figure.width)} {short(figure.height)}" '
            f'width="{figure.width * _PIXELS_PER_MM:.0f}" '
            f'height="{figure.height * _PIXELS_PER_MM:.0f}" '
            'font-family="serif" text-anchor="middle" style="background:#fff">'
            f"<title>{escape(figure.description)}</title>{''.join(figure.draw(self))}</svg>"
        )

    def path(self, path: Path) -> str:
        points = " ".join(f"{short(point.real)},{short(point.imag)}" for point in path.points)
        return f'<path d="M{points}{"z" * path.closed}" {_ink(path.ink)}/>'

    def circle(self, circle: Circle) -> str:
        x, y, r = map(short, (circle.centre.real, circle.centre.imag, circle.radius))
        return f'<circle cx="{x}" cy="{y}" r="{r}" {_ink(circle.ink)}/>'

    def label(self, label: Label) -> str:
        x, y, size = map(short, (label.baseline.real, label.baseline.imag, label.size))
        text = escape(label.text)
        if label.italic:
            text = f'<tspan font-style="italic">{text}</tspan>'
        if label.subscript:
            drop = short(label.size / 5)
            text += f'<tspan dy="{drop}" font-size="70%">{escape(label.subscript)}</tspan>'
        return f'<text x="{x}" y="{y}" font-size="{size}">{text}</text>'


def _grey(shade: int | None) -> str:
    return "none" if shade is None else "#" + f"{round(shade * 2.55):02x}" * 3


def _ink(ink: Ink) -> str:
    stroke = f' stroke="{_grey(ink.shade)}" stroke-width="{ink.width}"' if ink.width else ""
    return f'fill="{_grey(ink.fill)}"{stroke}' + f' stroke-dasharray="{DASH}"' * ink.dashed
