"""A quiz as Moodle XML: a category for each problem."""

from math import ceil, lcm
from xml.etree.ElementTree import Element

from codexam.amounts import decimal
from codexam.exports.banks.elements import add, serialised
from codexam.exports.banks.questions import BankQuestion, Slot
from codexam.exports.banks.quiz import Quiz

_GAP_WIDTH = 12  # characters, or a multiple of it


def moodle_xml(quiz: Quiz) -> bytes:
    root = Element("quiz")
    for pool in quiz.pools:
        # The exam's code keeps this year's questions out of last year's categories.
        names = (f"{quiz.title} ({quiz.code})", pool.title)
        path = "/".join(name.strip("/ ").replace("/", "//") for name in names)
        add(add(root, "question", type="category"), "category/text", f"$course$/top/{path}")
        for question in pool.questions:
            (_cloze if pool.has_gaps else _essay)(root, question)
    return serialised(root)


def _question(root: Element, kind: str, question: BankQuestion, text: str) -> Element:
    node = add(root, "question", type=kind)
    add(node, "name/text", question.code)
    add(add(node, "questiontext", format="html"), "text", text)
    add(add(node, "generalfeedback", format="html"), "text", question.solution())
    return node


def _essay(root: Element, question: BankQuestion) -> None:
    node = _question(root, "essay", question, question.as_essay(question.tables, filled=True))
    add(node, "defaultgrade", decimal(question.points, 7))
    add(node, "responseformat", "monospaced")  # the editor would wrap the answers in HTML
    add(node, "responserequired", "1")
    add(node, "responsefieldlines", str(min(5 * (question.lines // 5 + 2), 40)))  # its own steps
    add(node, "attachments", "0")
    add(add(node, "graderinfo", format="html"), "text", question.key())
    add(add(node, "responsetemplate", format="plain_text"), "text", question.template)


def _cloze(root: Element, question: BankQuestion) -> None:
    scale = lcm(*(slot.points.denominator for slot in question.slots))  # weights are integers

    def gap(slot: Slot) -> str:
        # A gap is as wide as its longest answer, so a wrong one hides the length of the key.
        filler = "?" * _GAP_WIDTH * ceil(len(slot.key) / _GAP_WIDTH)
        return f"{{{slot.points * scale}:SHORTANSWER:={slot.key}~{filler}}}"

    # By default a download has the gaps alone, so one that earns nothing holds the code.
    # Moodle refuses a list of only one choice.
    code_gap = f"{{0:MULTICHOICE:={question.code}~?}}"
    _question(root, "cloze", question, question.with_gaps(gap, question.tables, code_gap))
