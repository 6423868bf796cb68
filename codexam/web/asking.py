"""A staff request that is carried out only once its sender has seen what it would do."""

from pydantic import JsonValue

from codexam.errors import InputError


class Ask(InputError):
    """The page shows the message, and a button that resends it with the values in `again`."""

    def __init__(self, message: str, button: str, **again: JsonValue) -> None:
        super().__init__(message)
        self.button, self.again = button, again
