"""The students of a class. `reading` gets them from a class list."""

from codexam.roster.students import Student, checked, id_key, numbered

__all__ = ["Student", "checked", "id_key", "numbered"]
