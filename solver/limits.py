"""Every bound on size and work. `docs/limits.md` states them for users."""

FIELD_ORDER = 65_537
LENGTH = 1023
PRINTED_MATRIX = 40  # rows or columns
ENUMERATION = 2**20  # words that one search may look at
TABLE_SYMBOLS = 2048  # in a table that a student writes out
CHOICES = 500  # combinations of the lists in one code or part
ATTEMPTS = 200  # draws before a search gives up

ANSWER_CHARACTERS = 20_000
EXPRESSION_CHARACTERS = 4000
NESTING = 20
DEGREE = 1100
NUMBER_BITS = 14_000
MULTIPLICATIONS = 55_000  # to expand one answer
