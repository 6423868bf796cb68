"""Every bound on size and work. `docs/limits.md` states them for users."""

FIELD_ORDER = 65_537
LENGTH = 1023
PRINTED_MATRIX = 40  # rows or columns
ENUMERATION = 2**20  # words that one search may look at
TABLE_SYMBOLS = 2048  # in a table that a student writes out
CHOICES = 500  # combinations of the lists in one code or part
SLIP_SEARCH = 500_000  # units of hand work, to try each miscopied symbol of a received word
ATTEMPTS = 200  # draws before a search gives up

ANSWER_CHARACTERS = 20_000
EXPRESSION_CHARACTERS = 4000
NESTING = 20
DEGREE = 1100
NUMBER_BITS = 14_000
MULTIPLICATIONS = 55_000  # to expand one answer
WORK = 100_000  # steps to read one answer, each about a third of a microsecond
SIDES = 12  # in one chain of equalities
SENTENCE_CHARACTERS = 400  # of a yes or no, an inequality, a remark or "cannot be decoded"
FACTORIAL = 1100  # the largest n in n! and C(n, k)
SYMBOL_DIGITS = 40  # of an unreduced element of GF(p)
PAIR_CHARACTERS = 3000  # of a Bézout pair
POWER_TABLE_CHARACTERS = 5000
POWER_TABLE_CELLS = 400

STEPS = 3_000_000  # to evaluate the expressions of one problem, each at most about a microsecond
EXPRESSION_DEPTH = 100
TEXT_CHARACTERS = 50_000  # of a text with its values filled in
REQUIRE_ATTEMPTS = 2000  # draws before a `require` is given up
