"""The letters of a proof's steps, in order."""

from codexam_solver import limits
from codexam_solver.answers.kind import RIGHT, Kind, Room, Verdict
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.proofs.ordering import Ordering
from codexam_solver.records import record

Letters = tuple[str, ...]

LOOK_ALIKES = str.maketrans("АВСЕНІКМсеіΑΒΕΗΙΚΜ", "ABCEHIKMceiABEHIKM")  # Cyrillic and Greek
_LABEL = lazily(r"(?i)(?:my |the )?(?:order|answer|proof|steps|sequence)(?: is| are)?\b")
_TOKEN = lazily(r"""(?P<word>[A-Za-z]+)|(?P<number>[0-9]+)|<(?![-=])|[-=>\s,;.:&|'"()\[\]{}]""")
_LEFT_OUT = lazily(
    r"(?i)[(\n](?:([a-z, ]+) (?:is|are) (?:false|not needed|unused)|false(?: steps?)?: ?([a-z, ]+))"
    r"\)?$"
)
_FILLERS = frozenset({"AND", "THEN", "NEXT", "FIRST", "LAST", "FINALLY", "STEP", "STEPS", "QED"})


@record
class StepOrder(Kind[Letters]):
    ordering: Ordering

    example = "steps"
    reads_sentences = True
    room = Room(1, 1)

    def bare(self, text: str) -> str:
        return text  # any word may be a run of steps

    def parse(self, text: str) -> Letters:
        if len(text) > limits.SENTENCE_CHARACTERS:
            raise Unreadable("too-long", limit=limits.SENTENCE_CHARACTERS)
        text = text.translate(LOOK_ALIKES)
        if left_out := _LEFT_OUT.search(text):
            false = self.parse(left_out[1] or left_out[2])
            if set(false) & set(kept := self.parse(text[: left_out.start()])):
                raise Unreadable("two-answers", text=left_out[0][:40])
            return kept
        letters, numbers = list[str](), 0
        position = label.end() if (label := _LABEL.match(text)) else 0
        while position < len(text):
            token = _TOKEN.match(text, position)
            # Numbers may only count the places, as in "1. C  2. A": any others could reorder them.
            if not token or token["number"] not in (None, str(numbers + 1)):
                found, before = token[0] if token else text[position], text[:position].strip()
                raise Unreadable("unexpected", found=found[:20], before=before[-20:])
            numbers += bool(token["number"])
            letters += self._letters(token["word"] or "")
            position = token.end()
        if not letters:
            raise Unreadable("no-steps")
        return tuple(letters)

    def _letters(self, word: str) -> str:
        known = self.ordering.printed
        if known.keys() >= set(word.upper()):
            return word.upper()
        if word.upper() in _FILLERS:
            return ""
        raise Unreadable("no-such-step", text=word[:30], last=max(known))

    def write(self, value: Letters, writer: Writer) -> str:
        return ", ".join(value)

    def judge(self, given: Letters, expected: Letters) -> Verdict:
        score = self.ordering.score(given)
        if score.share == 1:
            return RIGHT
        return Verdict(score.share, Note.of("steps-placed", score=score, expected=len(expected)))
