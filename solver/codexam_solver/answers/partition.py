"""Sets of residues, such as the cyclotomic cosets. Order counts neither in a set nor among them."""

from codexam_solver.answers.kind import Kind, Room, Verdict, per_entry
from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.scalars import read_integers
from codexam_solver.notation.writer import Latex, Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

Sets = tuple[tuple[int, ...], ...]

_LABEL = lazily(r"[^\W\d_]{1,12} ?_?(?:[({]\d{1,4}[)}]|\d{0,4}) ?[=:] ?")
_OTHER_NAMES = lazily(r"(?<=\})(?: ?= ?[A-Z]_?(?:\{\d{1,4}\}|\d{1,4}))++(?! ?[=:])")
_SET = lazily(r"[(\[{]([^(\[{}\])]*)[)\]}]")
_BETWEEN = lazily(r"(?:[\s,;∪U]|and)*")


@record
class Partition(Kind[Sets]):
    modulus: int

    example = "partition"

    @property
    def room(self) -> Room:
        return Room(1, Room.for_characters(5 * self.modulus).lines)

    def bare(self, text: str) -> str:
        return text.rstrip(".")  # a last set in round brackets is no remark

    def parse(self, text: str) -> Sets:
        text = _OTHER_NAMES.sub("", text)
        text = structure.unwrap(_LABEL.sub(";", text).strip("; "))[0]
        sets = _SET.findall(text) or structure.lines(text.replace("|", ";"))
        is_marked_off = not _SET.search(text) or _BETWEEN.fullmatch(_SET.sub("", text))
        if not is_marked_off or len(sets) < 2:
            raise Unreadable("sets-unclear")
        found = structure.each(read_integers, sets)
        return tuple(tuple(number % self.modulus for number in each) for each in found)

    def write(self, value: Sets, writer: Writer) -> str:
        if isinstance(writer, Latex):
            return r",\ \allowbreak ".join(rf"\{{{writer(each)}\}}" for each in value)
        return ", ".join(f"{{{writer(each)}}}" for each in value)

    def judge(self, given: Sets, expected: Sets) -> Verdict:
        """A set may be named twice, as in C₁ = C₂."""
        theirs, ours = set(map(frozenset, given)), set(map(frozenset, expected))
        return per_entry(len(theirs & ours), len(theirs), len(ours))

    def fits(self, value: Sets) -> bool:
        return all(value) and 2 * len(set().union(*value)) > self.modulus

    def is_trivial(self, value: Sets) -> bool:
        return max(map(len, value)) < 2
