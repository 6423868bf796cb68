"""The two ways in which a command can fail with a message."""


class CodexamError(Exception):
    """Something failed through no fault of the input, such as a run of TeX. Exit status 1."""


class InputError(CodexamError):
    """A file or an argument is at fault. The message says where and why. Exit status 2."""
