"""A function of the language. The annotations of its body say what its arguments must be."""

import inspect
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from types import FunctionType
from typing import Any

from codexam_solver.algebra.field import Element
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.expressions import values
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.code_values import CodeValue, Linear
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault, Mistyped, near
from codexam_solver.expressions.numbers import Real
from codexam_solver.expressions.values import Items, Scalar, unfit
from codexam_solver.stream import Stream

Key = Callable[[object], object]
Converter = Callable[[object, Context], object]
_SUPPLIED = ("context", "stream")


def _only(kind: Any, wanted: str) -> Converter:
    def convert(value: object, context: Context) -> object:
        if not isinstance(value, kind):
            raise unfit(value, wanted)
        return value

    return convert


def _in_field(convert: Callable[[object, Any], object], kind: type) -> Converter:
    return lambda value, context: (
        value if isinstance(value, kind) else convert(value, context.fields[0])
    )


def _linear(value: object, context: Context) -> Linear:
    if not isinstance(value, CodeValue):
        raise unfit(value, "a code")
    return value.linear


_CONVERTERS: dict[object, Converter] = {
    int: lambda value, _: values.whole(value),
    Items: lambda value, _: values.items(value),
    bool: _only(bool, "true or false"),
    str: _only(str, "text in quotes"),
    Real: _only(Real, "a number"),
    Scalar: _only(Scalar, "a number"),
    Key: _only(FunctionType, "a function, as in key=weight"),  # a polynomial is callable too
    CodeValue: _only(CodeValue, "a code"),
    Linear: _linear,
    Element: _in_field(values.as_element, Element),
    Poly: _in_field(values.as_polynomial, Poly),
    Word: _in_field(values.as_word, Word),
    Matrix: _in_field(values.as_matrix, Matrix),
}
_CONVERTERS |= {kind | None: convert for kind, convert in _CONVERTERS.items()}  # type: ignore[operator]
_CONVERTERS[object] = lambda value, _: value


@dataclass(frozen=True, eq=False)
class Function:
    body: Callable[..., object]
    example: str
    result: str  # an expression that the example equals; for a draw, a condition on `it`
    is_instant: bool = False  # its time does not grow with its arguments

    @property
    def name(self) -> str:
        return self.body.__name__.removesuffix("_")

    @property
    def summary(self) -> str:
        return " ".join((self.body.__doc__ or "").split())

    @cached_property
    def draws(self) -> bool:
        return "stream" in self._parameters

    @property
    def usage(self) -> str:
        shown = []
        for parameter in self._signature.parameters.values():
            if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
                shown.append("…")
            elif parameter.default is parameter.empty:
                shown.append(parameter.name)
            else:
                shown.append(f"{parameter.name}=")
        return f"{self.name}({', '.join(shown)})"

    def require_arguments(self, count: int, keywords: Collection[str]) -> None:
        try:
            self.converters(count, list(keywords))
        except TypeError:
            known = self._signature.parameters
            hints = (near(keyword, known) for keyword in keywords if keyword not in known)
            raise Mistyped(f"this is called as {self.usage}.{next(hints, '')}") from None

    def __call__(
        self,
        context: Context,
        arguments: Sequence[object],
        keywords: Mapping[str, object],
        stream: Stream | None = None,
    ) -> object:
        spend(8)
        if self.draws and stream is None:
            raise Fault(f"'{self.name}' cannot serve as a key.")
        try:
            converters = _converters(self, len(arguments), tuple(keywords))
        except TypeError:
            raise Mistyped(f"this is called as {self.usage}.") from None
        given = [*arguments, *keywords.values()]
        converted = [
            convert(each, context) for convert, each in zip(converters, given, strict=True)
        ]
        if not self.is_instant:
            for each in converted:
                values.pay_for(each)
        first = [context if name == "context" else stream for name in self._supplied]
        named = dict(zip(keywords, converted[len(arguments) :], strict=True))
        return self.body(*first, *converted[: len(arguments)], **named)

    def converters(self, count: int, keywords: Sequence[str]) -> list[Converter]:
        """For the arguments of a call of this form. Raises a `TypeError` if there is none."""
        self._signature.bind(*[None] * count, **dict.fromkeys(keywords))
        parameters = list(self._signature.parameters.values())
        placed = [p for p in parameters if p.kind is not p.KEYWORD_ONLY]
        taking = [placed[min(index, len(placed) - 1)] for index in range(count)]  # or *rest
        taking += [self._signature.parameters.get(name, parameters[-1]) for name in keywords]
        return [_CONVERTERS[parameter.annotation] for parameter in taking]

    @cached_property
    def _supplied(self) -> list[str]:
        return [name for name in _SUPPLIED if name in self._parameters]

    @cached_property
    def _parameters(self) -> Mapping[str, inspect.Parameter]:
        return inspect.signature(self.body).parameters

    @cached_property
    def _signature(self) -> inspect.Signature:
        """As a lecturer calls it."""
        return inspect.Signature([p for p in self._parameters.values() if p.name not in _SUPPLIED])


_converters = lru_cache(maxsize=1024)(Function.converters)


def function(
    example: str, result: str, *, is_instant: bool = False
) -> Callable[[Callable[..., object]], Function]:
    return lambda body: Function(body, example, result, is_instant)


def count_of(value: int, what: str, least: int = 0) -> int:
    if value < least:
        raise Fault(f"{what} must be at least {least}.")
    return value
