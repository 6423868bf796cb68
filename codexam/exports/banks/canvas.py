"""A quiz as a QTI 1.2 package for Canvas: a group for each problem, of which one is picked."""

from fractions import Fraction
from io import BytesIO
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from codexam.amounts import decimal
from codexam.errors import InputError
from codexam.exports.banks.elements import add, serialised
from codexam.exports.banks.figures import Figures
from codexam.exports.banks.questions import BankQuestion, Slot
from codexam.exports.banks.quiz import Pool, Quiz

# The import puts an apology in place of a text of over 16,384 characters, after tidying its HTML.
_LONGEST_TEXT = 15_500


def canvas_qti(quiz: Quiz) -> bytes:
    # Canvas takes a package with a known identifier for an update of that quiz.
    questions = quiz.pools[0].questions
    name = f"quiz_{_ident(questions[0])}_{len(questions)}"
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    assessment = add(root, "assessment", ident=name, title=quiz.title)
    _field(add(assessment, "qtimetadata"), "cc_maxattempts", "1")
    section, shared = add(assessment, "section", ident="root_section"), dict[str, None]()
    figures = Figures()
    for number, pool in enumerate(quiz.pools, 1):
        group = add(section, "section", ident=f"{name}_group_{number}", title=pool.title)
        selection = add(group, "selection_ordering/selection")
        add(selection, "selection_number", "1")
        add(selection, "selection_extension/points_per_item", decimal(pool.points, 4))
        for question in pool.questions:
            text = _fitted(pool, question, shared, figures)
            _item(group, pool, question, text, figures.filed(question.solution()))
    description = figures.filed(questions[0].writer.markdown(quiz.instructions)) + "".join(shared)
    files = {
        "imsmanifest.xml": _manifest(name, figures),
        f"{name}/{name}.xml": root,
        f"{name}/assessment_meta.xml": _settings(name, quiz, description),
    }
    with ZipFile(package := BytesIO(), "w") as archive:
        for path, tree in files.items():  # undated, so that the same bank gives the same bytes
            archive.writestr(ZipInfo(path), serialised(tree), ZIP_DEFLATED)
        for path, picture in figures.files.items():
            archive.writestr(ZipInfo(path), picture, ZIP_DEFLATED)
    return package.getvalue()


def _fitted(pool: Pool, question: BankQuestion, shared: dict[str, None], figures: Figures) -> str:
    """The question's text. Tables that make it too long go to `shared`, for the quiz's top."""
    text = figures.filed(_text(pool, question, question.tables))
    if len(text) > _LONGEST_TEXT and question.tables:
        shared[question.tables] = None
        text = figures.filed(_text(pool, question, f"<p>{question.say('tables_elsewhere')}</p>"))
    if len(text) > _LONGEST_TEXT:
        raise InputError(
            f"{pool.title}: its text has {len(text):,} characters of HTML, and Canvas drops a "
            f"question of much over {_LONGEST_TEXT:,}. Split the problem, or use a smaller code."
        )
    return text


def _text(pool: Pool, question: BankQuestion, tables: str) -> str:
    if pool.has_gaps:
        return question.with_gaps(lambda slot: f"[{_blank(slot)}]", tables)
    return question.as_essay(tables, filled=False)


def _ident(question: BankQuestion) -> str:
    return question.code.replace("-", "_")


def _blank(slot: Slot) -> str:
    """The first [name] in a text becomes the input, so it must be like nothing in a problem."""
    return "box_" + slot.name.replace(".", "_").replace("-", "_")


def _item(group: Element, pool: Pool, question: BankQuestion, text: str, solution: str) -> None:
    item = add(group, "item", ident=_ident(question), title=question.code)
    metadata = add(item, "itemmetadata/qtimetadata")
    kind = "fill_in_multiple_blanks_question" if pool.has_gaps else "essay_question"
    _field(metadata, "question_type", kind)
    _field(metadata, "points_possible", decimal(pool.points, 4))
    presentation = add(item, "presentation")
    add(presentation, "material/mattext", f"<div>{text}</div>", texttype="text/html")
    marking = add(item, "resprocessing")
    limits = {"minvalue": "0", "maxvalue": "100"}
    add(marking, "outcomes/decvar", varname="SCORE", vartype="Decimal", **limits)
    always = _otherwise(marking, "Yes")
    add(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    if pool.has_gaps:
        _blanks(presentation, marking, question.slots)
    else:
        response = add(presentation, "response_str", ident="response1", rcardinality="Single")
        add(response, "render_fib/response_label", ident="answer1", rshuffle="No")
        _otherwise(marking, "No")
    feedback = add(item, "itemfeedback", ident="general_fb")
    add(feedback, "flow_mat/material/mattext", solution, texttype="text/html")


def _blanks(presentation: Element, marking: Element, slots: list[Slot]) -> None:
    share = decimal(Fraction(100, len(slots)))
    for index, slot in enumerate(slots, 1):
        ident = f"response_{_blank(slot)}"
        response = add(presentation, "response_lid", ident=ident)
        add(response, "material/mattext", _blank(slot))
        label = add(response, "render_choice/response_label", ident=str(index))
        add(label, "material/mattext", slot.key, texttype="text/plain")
        condition = add(marking, "respcondition")
        add(condition, "conditionvar/varequal", str(index), respident=ident)
        add(condition, "setvar", share, varname="SCORE", action="Add")


def _otherwise(marking: Element, go_on: str) -> Element:
    condition = add(marking, "respcondition", **{"continue": go_on})
    add(condition, "conditionvar/other")
    return condition


def _field(metadata: Element, label: str, entry: str) -> None:
    field = add(metadata, "qtimetadatafield")
    add(field, "fieldlabel", label)
    add(field, "fieldentry", entry)


def _settings(name: str, quiz: Quiz, description: str) -> Element:
    root = Element("quiz", identifier=name, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    settings = {
        "title": quiz.title,
        "description": description,
        "quiz_type": "assignment",
        "points_possible": decimal(sum((pool.points for pool in quiz.pools), Fraction(0)), 4),
        "allowed_attempts": "1",
        "scoring_policy": "keep_latest",
        "shuffle_answers": "false",
        # Or the first to finish would hold the worked solutions while the others still write.
        "hide_results": "always",
        "show_correct_answers": "false",
        "available": "false",
    }
    for tag, text in settings.items():
        add(root, tag, text)
    return root


def _manifest(name: str, figures: Figures) -> Element:
    namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    root = Element("manifest", identifier=f"{name}_manifest", xmlns=namespace)
    metadata = add(root, "metadata")
    add(metadata, "schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(root, "organizations")
    resources, settings = add(root, "resources"), f"{name}/assessment_meta.xml"
    assessment = add(resources, "resource", identifier=name, type="imsqti_xmlv1p2")
    add(assessment, "file", href=f"{name}/{name}.xml")
    add(assessment, "dependency", identifierref=f"{name}_settings")
    kind = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    dependency = add(resources, "resource", identifier=f"{name}_settings", type=kind, href=settings)
    add(dependency, "file", href=settings)
    for number, path in enumerate(figures.files, 1):
        identifier = f"{name}_figure_{number}"
        figure = add(resources, "resource", identifier=identifier, type="webcontent", href=path)
        add(figure, "file", href=path)
    return root
