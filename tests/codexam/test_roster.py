import pytest

from codexam import InputError, Student
from codexam.roster import read_roster


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("id,name\n001,Élève A\n002,Élève B\n", "utf-8"),
        ("Class list\r\n\r\nID;Name\r\n001;Élève A\r\n;\r\n002;Élève B", "cp1252"),
        ('"First name"\t"Last name"\t"Student ID"\nÉlève\tA\t001\nÉlève\tB\t 002 ', "utf-16"),
    ],
)
def test_a_roster_is_read_however_it_was_saved(tmp_path, text, encoding):
    (tmp_path / "r.csv").write_bytes(text.encode(encoding))
    assert read_roster(tmp_path / "r.csv") == [Student("001", "Élève A"), Student("002", "Élève B")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,name\na1,A\nb,B\nA1,C", "in both row 2 and row 4"),
        ("id,name\n1,A\n,B", "row 3 has no ID"),
        ("id,name\n1,B, A", "row 2 has more cells"),
        ("id,name\n", "no students"),
        ("1,A\n2,B", "no column of IDs"),
    ],
)
def test_a_faulty_roster_is_refused_with_its_rows(tmp_path, text, cause):
    (tmp_path / "r.csv").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_roster(tmp_path / "r.csv")
