"""Evaluates an expression as a polynomial over a field, within the limits on degree and work."""

from collections.abc import Callable

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Poly, Product
from codexam_solver.faults import Unreadable
from codexam_solver.notation.grammar import Node
from codexam_solver.notation.numbers import integer
from codexam_solver.notation.work import spend

Terms = dict[int, Element]  # by exponent, without zeros


class Evaluation:
    """Of one expression. `scalar` gives the meaning of a digit run or a letter, or None for x."""

    def __init__(self, field: Field, scalar: Callable[[str], Element | None]) -> None:
        self._field, self._scalar = field, scalar
        self._variable = ""
        self._budget = limits.MULTIPLICATIONS
        self._expanded = True

    def polynomial(self, node: Node) -> Poly:
        """A `Product` unless it was written out as a sum of terms."""
        parts = self._factors(node)
        total: Terms = {0: self._field.one}
        for part in parts:
            total = self._times(total, part)
        if self._expanded:
            return self._dense(total)
        return Product(self._field, map(self._dense, parts), self._dense(total))

    def _factors(self, node: Node) -> list[Terms]:
        if node.rule == "product" and "/" not in node.text:
            return [factor for child in node.children for factor in self._factors(child)]
        if node.rule == "negative":
            return [{0: self._field.minus_one}, *self._factors(node.children[0])]
        if node.rule == "power":
            factors, exponent = self._factors(node.children[0]), integer(node.children[1])
            if sum(max(factor, default=0) for factor in factors) * exponent > limits.DEGREE:
                raise Unreadable("degree", limit=limits.DEGREE)
            return [part for factor in factors for part in self._repeated(factor, exponent)]
        return [self._terms(node)]

    def _repeated(self, factor: Terms, exponent: int) -> list[Terms]:
        if len(factor) > 1 and exponent > 0:
            return [factor] * exponent
        return [self._raised(factor, exponent)]

    def _terms(self, node: Node) -> Terms:
        match node.rule:
            case "number" | "letter":
                return self._leaf(node.text)
            case "sum":
                return self._sum(node)
            case "product":
                return self._product(node)
            case "negative":
                return {i: -c for i, c in self._terms(node.children[0]).items()}
            case "power":
                return self._raised(self._terms(node.children[0]), integer(node.children[1]))
        raise Unreadable("not-in-field")

    def _leaf(self, text: str) -> Terms:
        if (value := self._scalar(text)) is not None:
            return {0: value} if value else {}
        if self._variable not in ("", text.lower()):
            raise Unreadable("two-variables", first=self._variable, second=text)
        self._variable = text.lower()
        return {1: self._field.one}

    def _sum(self, node: Node) -> Terms:
        total: Terms = {}
        for sign, child in zip(node.text, node.children, strict=True):
            for i, c in self._terms(child).items():
                total[i] = total.get(i, self._field.zero) + (c if sign == "+" else -c)
        return {i: c for i, c in total.items() if c}

    def _product(self, node: Node) -> Terms:
        total: Terms = {0: self._field.one}
        for sign, child in zip(node.text, node.children, strict=True):
            factor = self._terms(child)
            total = self._times(total, factor if sign == "*" else self._raised(factor, -1))
        return total

    def _raised(self, base: Terms, exponent: int) -> Terms:
        degree = max(base, default=0)
        if exponent < 0 and (degree or not base):
            raise Unreadable("polynomial-division" if degree else "division-by-zero")
        if degree * exponent > limits.DEGREE:
            raise Unreadable("degree", limit=limits.DEGREE)
        if len(base) < 2 and exponent:
            return {i * exponent: c**exponent for i, c in base.items()}
        total: Terms = {0: self._field.one}
        for _ in range(exponent):
            total = self._times(total, base)
        return total

    def _times(self, a: Terms, b: Terms) -> Terms:
        spend(3 * len(a) * len(b) // 2 + 10)
        self._budget -= len(a) * len(b)
        if self._budget < 0:
            raise Unreadable("too-much-work")
        if max(a, default=0) + max(b, default=0) > limits.DEGREE:
            raise Unreadable("degree", limit=limits.DEGREE)
        if max(len(a), len(b)) > 1 and {0: self._field.one} not in (a, b):
            self._expanded = False
        total: Terms = {}
        zero = self._field.zero
        for i, c in a.items():
            for j, d in b.items():
                total[i + j] = total.get(i + j, zero) + c * d
        return {i: c for i, c in total.items() if c.value}

    def _dense(self, terms: Terms) -> Poly:
        zero = self._field.zero
        spend(max(terms, default=0) // 2)
        return Poly(self._field, [terms.get(i, zero) for i in range(max(terms, default=-1) + 1)])
