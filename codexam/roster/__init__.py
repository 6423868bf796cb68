"""The class list."""

from codexam.roster.reading import Roster, RosterColumns, read_roster
from codexam.roster.students import Student, checked, id_key, numbered

__all__ = ["Roster", "RosterColumns", "Student", "checked", "id_key", "numbered", "read_roster"]
