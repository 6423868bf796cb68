"""The exports are parsed back here, and the downloads are made from the exported files alone."""

import csv
import re
import shutil
from dataclasses import replace
from html import unescape
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

import codexam
from codexam.errors import InputError
from codexam.exports.banks.exporting import export_canvas_qti, export_moodle_xml
from codexam.folder.exam import Exam
from codexam.folder.variant_codes import find_variants, variant_code
from codexam.intake.responses import read_response

SPEC = r"""
title: "Codes <&> 1/2 ]]> \x01"
problems:
  - code: {n: 7, k: 4, d: 3}
    text: "Not a gap: {1:SA:=x}"
    parts:
      - {ask: parameters, boxes: [n, k], points: 1}
      - {ask: decode, points: 6}
  - code: {family: reed-solomon, field: 8, t: 2}
    parts:
      - {ask: generator-polynomial, points: 2}
      - {ask: encode, points: 5}
  - code: {n: 6, k: 3, d: 3}
    parts:
      - {ask: decode, points: 3}
"""
GAP = re.compile(r"\{(\d*):(SHORTANSWER|SA|MULTICHOICE):=([^~}]*)[^}]*\}")
CODE = re.compile(r"CX\d+-\d+-\w{6}")


def build(folder, text):
    (folder / "exam.yaml").write_text(text)
    rows = (f"00{i},Student {i},student{i}@example.org\n" for i in (1, 2, 3))
    (folder / "class.csv").write_text("id,name,email\n" + "".join(rows))
    out = folder / "exam"
    codexam.build(folder / "exam.yaml", out, roster=folder / "class.csv", seed="s", pdf=False)
    return out


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = build(tmp_path_factory.mktemp("banks"), SPEC)
    export_moodle_xml(folder, variants=3)
    export_canvas_qti(folder)
    return folder


@pytest.fixture
def folder(exported, tmp_path):
    return shutil.copytree(exported, tmp_path / "copy")


@pytest.fixture(scope="module")
def exam(exported):
    return Exam.open(exported)


def categories(folder):
    found = {}
    for question in ElementTree.parse(folder / "banks/moodle.xml").getroot():
        if question.get("type") == "category":
            found[question.findtext("category/text")] = current = []
        else:
            current.append(question)
    return found


def package(folder):
    """The groups and the settings, found through the manifest as Canvas finds them."""
    with ZipFile(folder / "banks/canvas.zip") as archive:
        manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
        files = manifest.findall(".//{*}file")
        quiz, settings = (ElementTree.fromstring(archive.read(f.get("href"))) for f in files)
    return quiz.findall("{*}assessment/{*}section/{*}section"), settings


def plain(html):
    return unescape(re.sub(r"<[^>]*>", "", html.replace("<br>", "\n")))


def shown(item):
    return item.findtext("{*}presentation/{*}material/{*}mattext")


def moodle_answers(question):
    """What a student who knows everything enters, gap by gap or line by line."""
    if question.get("type") == "cloze":
        return [gap[3] for gap in GAP.finditer(question.findtext("questiontext/text"))]
    key = plain(question.findtext("graderinfo/text").partition("</p>")[2]).splitlines()
    code, *lines = question.findtext("responsetemplate/text").splitlines()
    return [code, *(line + k.partition(": ")[2] for line, k in zip(lines, key, strict=True))]


def moodle_response(question, answers, label="part {}:"):
    if question.get("type") == "essay":
        return "\n".join(answers)
    return "; ".join(f"{label.format(i)} {answer}" for i, answer in enumerate(answers, 1))


def totals(folder, rows):
    with (folder / "responses.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(rows)
    graded = codexam.grade(folder, folder / "responses.csv", feedback=False)
    return [result.total for result in graded.results]


def test_moodle_has_a_category_for_each_problem_and_gaps_only_for_one_spelling(exported, exam):
    found = categories(exported)
    top = f"$course$/top/Codes <&> 1//2 ]]>  ({exam.code})"
    assert list(found) == [f"{top}/Problem {number}" for number in (1, 2, 3)]
    kinds = [[question.get("type") for question in pool] for pool in found.values()]
    assert kinds == [["cloze"] * 3, ["essay"] * 3, ["cloze"] * 3]


def test_gaps_have_whole_weights_in_the_ratio_of_the_points(exported):
    cloze = next(iter(categories(exported).values()))[0]
    gaps = GAP.findall(cloze.findtext("questiontext/text"))
    assert [weight for weight, _, _ in gaps] == ["0", "1", "1", "4", "4", "4"]
    assert [key for _, _, key in gaps[:3]] == [cloze.findtext("name/text"), "7", "4"]


def test_an_essay_shows_its_field_and_keeps_the_answers_for_the_feedback(exported):
    essay = list(categories(exported).values())[1][0]
    text, code = essay.findtext("questiontext/text"), essay.findtext("name/text")
    generator = r"\alpha^{3} + \alpha x + x^{2} + \alpha^{3} x^{3} + x^{4}"
    assert generator in essay.findtext("generalfeedback/text").replace(r"+{}\)<wbr>\(", "+ ")
    assert "x^{4}" not in text
    assert "<table" in text
    assert "Put a space after every <" in plain(text)
    assert CODE.findall(plain(text)) == [code]
    assert essay.findtext("responsetemplate/text") == f"{code}\n2a: \n2b: "
    assert essay.findtext("defaultgrade") == "7"


def test_canvas_picks_one_of_each_group_and_has_blanks_only_of_equal_weight(exported):
    groups, settings = package(exported)
    assert [group.findtext(".//{*}selection_number") for group in groups] == ["1"] * 3
    assert [group.findtext(".//{*}points_per_item") for group in groups] == ["7", "7", "3"]
    assert [len(group.findall("{*}item")) for group in groups] == [3] * 3
    kinds = [group.findtext(".//{*}fieldentry") for group in groups]
    assert kinds == ["essay_question", "essay_question", "fill_in_multiple_blanks_question"]
    item = groups[2].find("{*}item")
    blanks = [f"response_{name}" for name in re.findall(r"\[(.*?)\]", shown(item))]
    assert blanks == [each.get("ident") for each in item.findall(".//{*}response_lid")]
    assert settings.findtext("{*}hide_results") == "always"


@pytest.mark.parametrize(
    "problem",
    [
        "{code: {n: 7, k: 4, d: 3}, parts: [{ask: parameters, boxes: [n, rate]}]}",
        "{code: {n: 6, k: 3, d: 3}, parts: [{ask: check-matrix}, {ask: parameters}]}",
        "{code: {n: 6, k: 2, d: 4}, parts: [{ask: decode, outcome: failure}]}",
        "{code: {family: hamming, r: 5}, parts: [{ask: parameters, boxes: [size]}]}",
    ],
)
def test_a_fraction_a_matrix_a_tie_or_a_huge_number_gets_a_text_box(tmp_path, problem):
    bank = export_moodle_xml(build(tmp_path, f"title: T\nproblems: [{problem}]"), variants=1)
    assert not bank.problems[0].has_gaps


def test_a_field_table_that_one_problem_asks_for_is_not_shown_in_another(tmp_path):
    problems = (
        "- {parts: [{ask: field-table, field: 8, modulus: x^3+x+1}]}\n"
        "- {code: {family: reed-solomon, field: 8, t: 1}, parts: [{ask: encode}]}"
    )
    export_moodle_xml(folder := build(tmp_path, f"title: T\nproblems:\n{problems}"), variants=1)
    (_, (question,)) = categories(folder).values()
    assert "<table" not in question.findtext("questiontext/text")


def test_canvas_is_never_given_a_question_that_it_would_drop_for_its_length(tmp_path):
    problem = "{code: {family: reed-solomon, field: 256, t: 1, n: 6}, parts: [{ask: encode}]}"
    export_canvas_qti(folder := build(tmp_path, f"title: T\nproblems: [{problem}]"), variants=1)
    (group,), settings = package(folder)
    assert "<table" not in shown(group.find("{*}item"))
    assert r"\alpha^{254}" in settings.findtext("{*}description")

    (other := tmp_path / "other").mkdir()
    folder = build(
        other,
        f"title: T\nproblems: [{{parts: [{{ask: written, solution: a, text: {'a ' * 8000}}}]}}]",
    )
    with pytest.raises(InputError, match="Split the problem"):
        export_canvas_qti(folder, variants=1)
    assert not Exam.open(folder).bank


def test_canvas_gets_figures_as_files_that_the_manifest_lists(tmp_path):
    problem = "{code: {family: convolutional, memory: 2}, parts: [{ask: decode}]}"
    bank = export_canvas_qti(build(tmp_path, f"title: T\nproblems: [{problem}]"), variants=2)
    with ZipFile(bank.path) as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}
    sources = re.findall(r'src="([^"]*)"', "".join(files.values()))
    linked = {source.removeprefix("%24IMS-CC-FILEBASE%24/") for source in sources}
    manifest = ElementTree.fromstring(files["imsmanifest.xml"])
    listed = manifest.findall(".//{*}resource[@type='webcontent']/{*}file")
    assert linked == {file.get("href") for file in listed} != set()
    assert all(ElementTree.fromstring(files[name]).tag.endswith("}svg") for name in linked)


def test_a_later_export_extends_the_bank_with_variants_that_nobody_has(folder, exam):
    before = (folder / "banks/moodle.xml").read_bytes()
    bank = export_moodle_xml(folder, variants=5, first=4)
    assert (bank.added, [len(pool) for pool in categories(folder).values()]) == (2, [2, 2, 2])
    assert export_moodle_xml(folder, variants=3).path.read_bytes() == before
    after = Exam.open(folder)
    assert (after.papers, after.bank[:3], len(after.bank)) == (exam.papers, exam.bank, 5)
    assert len({repr(paper.problems[1]) for paper in after.papers + after.bank}) == 8


def test_the_commands_report_and_refuse(folder, run):
    status, out, _ = run("export", "canvas-qti", folder, "--variants", 1, "--no-gaps")
    assert (status, out.count("text box")) == (0, 3)
    for option, value, cause in [
        ("--variants", 0, "from 1 to 1000"),
        ("--first", 4, "from 1 to 3"),
        ("--out", folder / "exam.json", "end in .xml"),
        ("--out", folder / "papers", "for the students"),
    ]:
        status, _, error = run("export", "moodle-xml", folder, option, value)
        assert (status, cause in error) == (2, True)


def test_a_code_is_found_in_any_case_but_not_altered_or_from_another_exam(exam):
    code = variant_code(exam, 2, variant := exam.bank[1].id)
    assert find_variants(exam, f"Variant{code.lower()}2a: {code}") == [(2, variant)]
    for other in ("CX1-2", "CX2-1", "CX2-0", "CX2-9", "CX9-2"):
        assert not find_variants(exam, code.replace("CX2-2", other))
    assert not find_variants(replace(exam, code="other"), code)


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("part 1: CODE; part 2: 0; 1; part 3: ; part 4: 11", ["0; 1", "", "11"]),
        ("partie 1 : ; partie 2 : 1; partie 3 : 2; partie 4 :", ["1", "2", ""]),
        ("部件1: CODE; 部件2: 1; 部件3: 2; 部件4: 3", ["1", "2", "3"]),
        ("1. rész: ?; 2. rész: 1; 3. rész: 2; 4. rész: 3", ["1", "2", "3"]),
        (r"0\,1\,1,,5", ["0,1,1", "", "5"]),
        ("CODE 3a.syndrome: 0, 1 3A.Error: 3 a.codeword: 1", ["0, 1", "", "1"]),
        (
            "CODE\n3a.syndrome: 1\n 2\n\n3a.error:\n3a.codeword: as 3a.error: 0",
            ["1\n2", "", "as 3a.error: 0"],
        ),
        ("", ["", "", ""]),
    ],
)
def test_a_response_is_cut_into_its_boxes(exam, text, answers):
    variant = exam.bank[0].id
    found = read_response(exam, 3, variant, text.replace("CODE", variant_code(exam, 3, variant)))
    assert found == list(zip(["3a.syndrome", "3a.error", "3a.codeword"], answers, strict=True))


@pytest.mark.parametrize("with_questions", [False, True])
def test_moodles_download_is_marked_on_the_variants_that_were_answered(folder, with_questions):
    pools = list(categories(folder).values())
    titles = ("Question", "Response")[not with_questions :]
    head = ["Last name", "First name", "Email address", "Status", "Started", "Completed"]
    rows = [[*head, "Duration", *(f"{title} {n}" for n in (1, 2, 3) for title in titles)]]
    for student in (1, 2):
        when = "2 March 2026  10:00 AM"
        rows.append(
            [student, "Student", f"student{student}@example.org", "Finished", when, when, "-"]
        )
        for index, pool in enumerate(reversed(pools)):  # a quiz need not keep their order
            question = pool[(student + index) % 3]
            answers = moodle_answers(question)
            if student == 2 and pool is pools[0]:
                answers[1:3] = "n = 3 + 4", "5"  # Moodle gives neither a mark; k is wrong indeed
            if with_questions:  # its code outranks one that was copied from a neighbour
                rows[-1].append(plain(GAP.sub("_____", question.findtext("questiontext/text"))))
                answers[0] = pool[(student + index + 1) % 3].findtext("name/text")
            rows[-1].append(
                moodle_response(question, answers, ("part {}:", "Teil {}:")[student - 1])
            )
    assert totals(folder, rows) == [17, 16.5, None]


def test_canvass_download_is_marked_on_the_variants_that_were_drawn(folder):
    keys = [moodle_answers(q)[1:] for pool in categories(folder).values() for q in pool]
    items = [item for group in package(folder)[0] for item in group.findall("{*}item")]
    pairs = [
        cell for i, item in enumerate(items) for cell in (f"{900 + i}: {plain(shown(item))}", 1.0)
    ]
    rows = [["name", "id", "sis_id", "section", "section_id", "submitted", *pairs]]
    rows[0] += ["n correct", "n incorrect", "score"]
    for student in (1, 2, 3):
        row = [
            f"Student {student}",
            500 + student,
            f"00{student}",
            "A",
            1,
            "2026-03-02 10:00:00 UTC",
        ]
        for index, (item, key) in enumerate(zip(items, keys, strict=True)):
            if index % 3 != student - 1:
                row += ["", ""]
            elif blanks := item.findall(".//{*}response_lid//{*}response_label//{*}mattext"):
                typed = [blank.text if student == 1 else r"\,".join(blank.text) for blank in blanks]
                row += [",".join(typed), 0.0]
            else:
                names = re.findall(r"(?m)^\d\S*:", plain(shown(item).rpartition("<p>")[2]))
                answers = [answer.rpartition(": ")[2] for answer in key]
                lines = [f"{name} {answer}" for name, answer in zip(names, answers, strict=True)]
                # The third student leaves out the names in problem 2, so nothing there is sure.
                row += [" ".join(answers if index == 5 else lines), 0.0]
        rows.append([*row, 0, 3, 0.0])
    assert totals(folder, rows) == [17, 17, 10]
    with (folder / "results/marks.csv").open(encoding="utf-8-sig") as file:
        unread = [row["box"] for row in csv.DictReader(file) if row["status"] == "unreadable"]
    assert unread == ["2a", "2b"]
