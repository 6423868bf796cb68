import io
import zipfile

import pytest
import xlsxwriter

import codexam
from codexam import InputError, Student
from codexam.files import assuming, decode
from codexam.roster.reading import RosterColumns, read_roster

PLAIN = (Student("001", "Élève A"), Student("002", "Élève B"))


@pytest.fixture
def read(tmp_path):
    def read(content, **columns):
        (tmp_path / "r.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_roster(tmp_path / "r.csv", RosterColumns(**columns))

    return read


def workbook(*rows, id_format="General"):
    with xlsxwriter.Workbook(out := io.BytesIO()) as book:
        book.add_worksheet("Notes").write(0, 0, "Nothing here")
        sheet = book.add_worksheet()
        sheet.set_column(0, 0, 9, book.add_format({"num_format": id_format}))
        for number, row in enumerate(rows, 2):
            sheet.write_row(number, 0, row)
    return out.getvalue()


def ods(rows):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f'<d xmlns="urn:d"><table name="A">{rows}</table></d>')
    return out.getvalue()


def ods_row(*cells, repeats=1):
    inner = "".join(f"<table-cell><p>{cell}</p></table-cell>" for cell in cells)
    padding = '<table-cell number-columns-repeated="16000"/>'
    return f'<table-row number-rows-repeated="{repeats}">{inner}{padding}</table-row>'


@pytest.mark.parametrize(
    "content",
    [
        "id,name\n001,Élève A\n002,Élève B\n",
        "Class list\r\n\r\nID;Name\r\n001;Élève A\r\n;\r\n002;Élève B".encode("cp1252"),
        '"First name"\t"Last name"\t"Student ID"\nÉlève\tA\t001\nÉlève\tB\t 002 '.encode("utf-16"),
        'Student\nName,Vorname,Matrikelnummer\nA,Élève,="001"\nB,Élève,\'002',
        "```csv\nstudent,name\n001,Élève\x07A\nstudent,name\n002,Élève B\n```\n",
        workbook(["Class"], ["ID", "NAME"], ["001", "Élève A"], [], ["002", "Élève B"]),
        workbook(["id", "name"], [1, "Élève A"], [2, "Élève B"], id_format="000"),
        ods(
            ods_row("id", "name")
            + ods_row("001", "Élève<s/><span>A</span>")
            + ods_row("002", "Élève B")
            + ods_row(repeats=10**6)
        ),
    ],
    ids=range(8),
)
def test_a_roster_is_read_however_it_was_saved(read, content):
    assert read(content).students == PLAIN


@pytest.mark.parametrize(
    ("text", "student", "left_out"),
    [
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n,,,,,Manual Posting\n"
            '    Points Possible,,,,,10\n"One, Jr., Student",51,001,s1,A,\n'
            f'"Student, Test",59,,{"0f" * 20},A,',
            Student("001", "Student One, Jr.", login="s1", canvas_id="51"),
            "row 5 (Test Student)",
        ),
        (
            "First name,Last name,ID number,Email address\nStudent,1,001,s@x.org\nT,1,,t@x.org",
            Student("001", "Student 1", "s@x.org"),
            "row 3 (T 1) gets no paper, as it has no ID",
        ),
        (
            "Name,SID,Email,Role\nStudent 1,001,s@x.org,Student\nT 1,9,t@x.org,TA",
            Student("001", "Student 1", "s@x.org"),
            "the role is TA",
        ),
        (
            "Last Name,First Name,Username,Student ID\n1,Student,s1,001\n1,T,t_previewuser,",
            Student("001", "Student 1", login="s1"),
            "preview user",
        ),
    ],
    ids=["canvas", "moodle", "gradescope", "blackboard"],
)
def test_a_platform_s_roster_gives_its_students_and_names_who_is_left_out(
    read, text, student, left_out
):
    roster = read(text)
    assert roster.students == (student,)
    assert [left_out in warning for warning in roster.warnings] == [True]


def test_with_no_ids_the_email_serves(read):
    assert read("Student,Email\nStudent 1,s@x.org").students == (
        Student("s@x.org", "Student 1", "s@x.org"),
    )


def test_columns_can_be_named(read):
    text = "Nr,Suku,Etu\n001,A,Élève\n002,B,Élève"
    assert read(text, id="nr", name=["Etu", "Suku"]).students == PLAIN
    with pytest.raises(InputError, match="no column 'Nro' among 'Nr', 'Suku', 'Etu'"):
        read(text, id="Nro")


def test_ids_that_may_have_lost_zeros_are_pointed_out(read):
    assert "leading zeros" in read(workbook(["id"], [1001], [201001])).warnings[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("id,name\na1,A\nb,B\nA1,C", "in both row 2 and row 4"),
        ("id,name\n1,A\n,B", "row 3 has no ID"),
        ("id,name\n1,B, A", "row 2 has more cells"),
        ("id,name\n", "no students"),
        ("1,A\n2,B", "no column of IDs"),
        ("id,name\n2.02601E+11,A", "spreadsheet has turned the ID in row 2"),
        (workbook(["id"], [2026000000000000123]), "spreadsheet has turned the ID in row 4"),
        (workbook(["id"], ["1"])[:-40], "damaged or cut short"),
        (ods(ods_row("id") + ods_row("1", repeats=10**9)), "more than 5,000,000 cells"),
        (b"%PDF-1.7", "this is a PDF"),
    ],
    ids=range(10),
)
def test_a_faulty_roster_is_refused_with_its_cause(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Élève 1, Schüler 2", "cp1252"),
        ("1a: x² + x³ – 1 “fail”", "cp1252"),
        ("Posluchač 1, Žák 2, Čtenář 3", "cp1250"),
        ("Słuchacz 1, Uczeń 2", "cp1250"),
        ("Студент 1, Студентка 2", "cp1251"),
        ("Φοιτητής 1", "cp1253"),
        ("学生 1, 学员 2", "gb18030"),
        ("がくせい 1, 学生 2", "cp932"),
    ],
)
def test_a_code_page_is_guessed_with_a_warning(text, encoding):
    with assuming(None) as warnings:
        assert decode(text.encode(encoding), "f") == text
    assert f"read as {encoding}" in warnings[0]
    assert "--encoding" in warnings[0]


def test_a_doubtful_code_page_is_refused_until_it_is_named(spec):
    (roster := spec.with_name("r.csv")).write_bytes("id,name\n1,학생".encode("cp949"))
    with pytest.raises(InputError, match=r"cp949 \('학생'\).*--encoding"):
        codexam.build(spec, "exam", roster=roster, pdf=False)
    with pytest.raises(InputError, match="no encoding 'korea'"):
        codexam.build(spec, "exam", roster=roster, encoding="korea", pdf=False)
    built = codexam.build(spec, "exam", roster=roster, encoding="cp949", pdf=False)
    assert built.students == (Student("1", "학생"),)


def test_a_spec_in_a_code_page_is_built_with_a_warning(spec):
    spec.write_bytes(spec.read_text().replace("Test", "“Prüfung”").encode("cp1252"))
    assert "Prüfung" in codexam.build(spec, "exam", pdf=False).warnings[0]


@pytest.mark.parametrize("id_", ["../x", "/x", "..", "a\\b", "C:x", "nul"])
def test_no_id_is_a_path(id_):
    stem = Student(id_).file_stem
    assert not set(stem) & set("/\\:")
    assert stem != id_
    assert not stem.startswith(".")
