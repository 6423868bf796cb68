"""Functions of codes."""

from collections.abc import Mapping
from functools import lru_cache

from codexam_solver.algebra.factoring import default_field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.codes import families, family_named
from codexam_solver.codes.block import LinearCode, MatrixCode, Side
from codexam_solver.codes.code import Code, as_block
from codexam_solver.codes.evaluation import EvaluationCode
from codexam_solver.codes.family import Family
from codexam_solver.expressions.budget import require_bits, spend
from codexam_solver.expressions.code_values import CodeValue, Linear, Listed, pay_for_reduction
from codexam_solver.expressions.comparing import sort_key
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault, Mistyped
from codexam_solver.expressions.functions.function import count_of, function
from codexam_solver.expressions.functions.numbers import binomial
from codexam_solver.expressions.numbers import tidy
from codexam_solver.expressions.operators import operate
from codexam_solver.expressions.pins import with_values
from codexam_solver.expressions.values import (
    Items,
    Scalar,
    as_matrix,
    as_word,
    common_field,
    listed,
    pay_for,
    whole,
)
from codexam_solver.faults import Refusal, suggest
from codexam_solver.keys.brief import Brief
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.symbolic import Symbolic
from codexam_solver.stream import Stream
from codexam_solver.theory.bounds import ball_terms
from codexam_solver.theory.cosets import cosets

_SMALL = 'code(generator=matrix("1011; 0101"))'


@function('code(family="hamming", r=3).k', "4")
def code(context: Context, /, **keys: object) -> CodeValue:
    """A code: by `generator=G`, `check=H` or `words=[…]`, or by `family=` and its settings."""
    made = _code(context, keys)
    made.recipe = keys
    return made


@function(f'encode({_SMALL}, word("11"))', 'word("1110")')
def encode(context: Context, C: Linear, m: object) -> Word:
    """The codeword of a message, as the question `encode` finds it."""
    if isinstance(m, Poly) and m.degree < C.generator.height:
        symbols = m.padded(C.generator.height)
        m = (
            symbols
            if isinstance(C.facts.code, EvaluationCode)
            else tuple(context.conventions.ordered(symbols))
        )
    spend(C.generator.height * (2 + C.length // 8))
    return C.generator.combine(_fitting(C, m, C.generator.height))


@function(f'message({_SMALL}, word("1110"))', 'word("11")')
def message(C: Linear, c: object) -> Word:
    """The message that `encode` turns into this codeword."""
    pay_for_reduction(C.generator.T)
    found = C.generator.T.solve(_fitting(C, c, C.length))
    if found is None:
        raise Fault("this word is not a codeword, so it has no message.")
    return found


@function('syndrome(code(check=matrix("110; 011")), word("100"))', 'word("10")')
def syndrome(C: Linear, w: object) -> Word:
    """The syndrome of a word, by `C.H`. `w in C` says whether it is zero."""
    spend(C.check.height * (2 + C.length // 8))
    return C.check.apply(_fitting(C, w, C.length))


@function(f'nearest({_SMALL}, word("0011"))', '[word("1011")]')
def nearest(C: CodeValue, w: object) -> Items:
    """The list of the codewords that are nearest to a word, in dictionary order."""
    return listed(sorted(C.nearest(_fitting(C, w, C.length)), key=sort_key))


@function(f"[weight(e) for e in coset_leaders({_SMALL})]", "[0, 1, 1, 1]")
def coset_leaders(C: Linear) -> Items:
    """A list with one lightest word of each coset, the lightest first."""
    code = C.facts.own_code
    spend(C.q**code.redundancy * C.length * 10)
    return listed(coset.leader for coset in cosets(code.check_matrix))


@function("ball(7, 1, 2)", "8")
def ball(context: Context, n: Scalar, t: int, q: Scalar | None = None) -> object:
    """How many words of length n over q symbols lie within distance t of a given one."""
    symbols = context.fields[0].order if q is None else q
    if isinstance(n, Symbolic) or isinstance(symbols, Symbolic):
        return _ball_in_letters(n, t, symbols)
    length, size = count_of(whole(n), "n"), count_of(whole(symbols), "q", 1)
    radius = max(min(t, length), -1)
    require_bits(radius * (length * size // max(radius, 1)).bit_length() / 2)
    spend(10 * radius)
    return tidy(sum(ball_terms(size, length, radius)))


def _ball_in_letters(n: Scalar, radius: int, q: Scalar) -> object:
    total: object = 0
    for weight in range(radius + 1):
        values = operate("^", operate("-", q, 1), weight)
        places = binomial.body(n, weight) if weight > 1 else operate("^", n, weight)
        total = operate("+", total, operate("*", places, values))
    return total


def _fitting(C: CodeValue, value: object, length: int) -> Word:
    if isinstance(value, Poly) and isinstance(C, Linear) and value.degree < length:
        value = tuple(C.facts.code.conventions.ordered(value.padded(length)))
    word = as_word(value, C.field)
    if len(word) != length:
        raise Fault(f"this needs a word of length {length}, not {len(word)}.")
    common_field([C, word])
    return word.over(C.field)


def _code(context: Context, keys: Mapping[str, object]) -> CodeValue:
    if "family" in keys:
        return Linear.of(_of_family(context, keys))
    if len(keys) != 1 or not keys.keys() <= {"generator", "check", "words"}:
        raise Mistyped("a code is given by one of generator=, check=, words= and family=.")
    ((name, value),) = keys.items()
    pay_for(value)
    matrix = as_matrix(value, context.fields[0])
    if name == "words":
        return Listed(matrix, context.conventions)
    side: Side = "check" if name == "check" else "generator"
    if isinstance(value, Matrix) and context.conventions.transposes(side):
        matrix = matrix.T
    pay_for_reduction(matrix)
    return Linear.of(MatrixCode(matrix, side, context.conventions))


def _of_family(context: Context, keys: Mapping[str, object]) -> LinearCode:
    name = keys["family"]
    model = family_named(name) if isinstance(name, str) else None
    if model is None:
        raise Mistyped(f"there is no such family. {suggest(str(name), families())}")
    given = {key.replace("_", "-"): value for key, value in keys.items() if key != "family"}
    if "field" not in given and not model.model_fields["field"].is_required():
        given = _usual_field(context) | given
    spend(5000)
    try:
        family = with_values(model, {}, given, context.conventions)
        built = as_block(_fixed_code(family, context.conventions))
    except Refusal as refusal:
        raise Fault(refusal.message, refusal.note) from None
    if built is None:
        raise Mistyped("only a block code can be used in an expression.")
    spend(built.length**2 // 4)
    return built


def _usual_field(context: Context) -> dict[str, object]:
    field = context.fields[0]
    if field.degree == 1:
        return {"field": field.order} if field.order > 2 else {}
    return {
        "field": field.order,
        "modulus": Poly.of(default_field(field.characteristic), field.modulus),
    }


@lru_cache(maxsize=256)
def _fixed_code(family: Family, conventions: Conventions) -> Code:
    """A family draws what its keys leave open, and here nothing may be left to chance."""
    brief = Brief(conventions, pins_words=True)
    first, *others = (family.draw(brief, Stream("code", attempt)) for attempt in range(4))
    if any(other != first for other in others):
        raise Refusal(
            "these keys leave the code to be drawn. Pin it with more keys, or make it the "
            "problem's 'code'."
        )
    return first.build(brief)
