"""What platforms and people call the columns that say who a student is, best first."""

from collections.abc import Sequence

from codexam.files.tables import heading_key


def keys(names: str) -> tuple[str, ...]:
    return tuple(heading_key(name) for name in names.split(","))


MOODLE_ID = keys("ID number, ID-Nummer, Numéro d'identification, Número de ID")
# Headings that can mean nothing but the institution's ID.
SURE_ID = (
    *keys("student ID, student number, student no, student ID number, SIS User ID, SIS ID, SID"),
    *MOODLE_ID,
    *keys("matriculation number, registration number, candidate number, roll number, roll no"),
    *keys("Matrikelnummer, numéro étudiant, matricola, matrícula, 学号, 學號, 学籍番号, 학번"),
)
ID = (*SURE_ID, "id")
EMAIL = keys(
    "email, email address, mail, E-Mail-Adresse, adresse de courriel, adresse e-mail, courriel,"
    "dirección de correo, correo electrónico, indirizzo email, e-mailadres"
)
LOGIN = keys("login, SIS Login ID, login ID, username, NetID, Anmeldename, Benutzername")
CANVAS_ID = keys("Canvas ID, Canvas user ID")
WHOLE_NAME = keys(
    "name, full name, student name, Vollständiger Name, nom complet, 姓名, 氏名, 이름"
)
FIRST_NAME = keys("first name, given name, forename, Vorname, prénom, nombre, nome, voornaam")
LAST_NAME = keys(
    "last name, surname, family name, Nachname, nom de famille, nom, apellidos, apellido,"
    "cognome, achternaam"
)
ROLE = keys("role, roles, Rolle, Rollen")
IDENTITY = frozenset((*ID, *EMAIL, *LOGIN, *CANVAS_ID, "student"))


def names_students(header: Sequence[str]) -> bool:
    return any(heading_key(cell) in IDENTITY for cell in header)
