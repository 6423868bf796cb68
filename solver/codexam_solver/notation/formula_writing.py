"""A formula's tree as plain text and as LaTeX, with only the brackets that it needs."""

from abc import ABC, abstractmethod

from codexam_solver.notation.grammar import Node
from codexam_solver.notation.letters import GREEK, NAME_OF
from codexam_solver.notation.reals import function_of
from codexam_solver.patterns import lazily

_SIGNED = ("sum", "negative")
_COMPOUND = (*_SIGNED, "product", "power")
_INDEXED = lazily(r"(.+?)(?:_(\w+)|(\d+))")


class _Formula(ABC):
    def __call__(self, node: Node) -> str:
        function = function_of(node)
        if function == "factorial":
            return self.operand(node.children[0]) + "!"
        if function:
            return self.call(function, [*map(self, node.children)])
        match node.rule:
            case "sum":
                return self._sum(node)
            case "negative":
                return "-" + self.factor(node.children[0])
            case "product":
                return self.product(node)
            case "power":
                return self.power(self.operand(node.children[0]), node.children[1])
            case "letter":
                return self.letter(node.text)
        return node.text

    def factor(self, node: Node) -> str:
        return self.brackets(self(node)) if node.rule in _SIGNED else self(node)

    def operand(self, node: Node) -> str:
        """Of a power or a factorial."""
        is_compound = node.rule in _COMPOUND or function_of(node) == "factorial"
        return self.brackets(self(node)) if is_compound else self(node)

    def brackets(self, text: str) -> str:
        return f"({text})"

    def letter(self, name: str) -> str:
        return name

    @abstractmethod
    def call(self, function: str, arguments: list[str]) -> str: ...

    @abstractmethod
    def product(self, node: Node) -> str: ...

    @abstractmethod
    def power(self, base: str, exponent: Node) -> str: ...

    def _sum(self, node: Node) -> str:
        first, *rest = node.children
        signed = zip(node.text[1:], rest, strict=True)
        return self(first) + "".join(f" {sign} {self.factor(term)}" for sign, term in signed)


class PlainFormula(_Formula):
    def call(self, function: str, arguments: list[str]) -> str:
        if function == "log" and arguments[1:] == ["2"]:
            return f"log2({arguments[0]})"
        return f"{function}({', '.join(arguments)})"

    def product(self, node: Node) -> str:
        text = self.factor(node.children[0])
        for sign, child in zip(node.text[1:], node.children[1:], strict=True):
            is_product = child.rule == "product"
            text += sign + (self.brackets(self(child)) if is_product else self.factor(child))
        return text

    def power(self, base: str, exponent: Node) -> str:
        return f"{base}^{self.operand(exponent)}"


class LatexFormula(_Formula):
    def brackets(self, text: str) -> str:
        is_tall = r"\frac" in text or r"\binom" in text
        return rf"\left({text}\right)" if is_tall else f"({text})"

    def letter(self, name: str) -> str:
        name = NAME_OF.get(name, name)
        if name in GREEK:
            return f"\\{name}"
        if len(name) == 1:
            return name
        indexed = _INDEXED.fullmatch(name)
        if indexed and name.count("_") < 2:
            return f"{self.letter(indexed[1])}_{{{indexed[2] or indexed[3]}}}"
        return r"\mathit{" + name.replace("_", r"\_") + "}"

    def call(self, function: str, arguments: list[str]) -> str:
        match function, arguments:
            case "binomial", [n, k]:
                return rf"\binom{{{n}}}{{{k}}}"
            case "floor" | "ceil", [x]:
                return rf"\left\l{function} {x} \right\r{function}"
            case "sqrt", [x]:
                return rf"\sqrt{{{x}}}"
            case "abs", [x] if "|" in x:
                return rf"\operatorname{{abs}}{self.brackets(x)}"
            case "abs", [x]:
                return rf"\left|{x}\right|"
            case "log", [x, base]:
                return rf"\log_{{{base}}}{self.brackets(x)}"
        return f"\\{function}{self.brackets(', '.join(arguments))}"

    def product(self, node: Node) -> str:
        signed = list(zip(node.text, node.children, strict=True))
        above = [child for sign, child in signed if sign == "*"]
        below = [child for sign, child in signed if sign == "/"]
        if not below:
            return self._factors(above)
        return rf"\frac{{{self._factors(above)}}}{{{self._factors(below)}}}"

    def power(self, base: str, exponent: Node) -> str:
        return f"{base}^{{{self(exponent)}}}"

    def _factors(self, nodes: list[Node]) -> str:
        if len(nodes) == 1:
            return self(nodes[0])
        text, *rest = map(self.factor, nodes)
        for factor in rest:
            needs_dot = factor[0].isdigit() or factor.startswith(r"\frac")
            text += rf" \cdot {factor}" if needs_dot else f" {factor}"
        return text
