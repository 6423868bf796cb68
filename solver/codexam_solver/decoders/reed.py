"""Reed's majority-logic decoder, for a generator matrix whose rows are monomials.

See MacWilliams and Sloane, The Theory of Error-Correcting Codes, chapter 13.
"""

from functools import cached_property
from itertools import combinations

from codexam_solver.algebra import Element, Matrix, Word
from codexam_solver.records import record

Monomial = tuple[int, ...]  # its variables, counted from 0


@record
class Ballot:
    """The votes on one coefficient: each is the sum of a word over one set of places."""

    row: int
    sets: tuple[tuple[int, ...], ...]
    votes: Word

    @property
    def is_tied(self) -> bool:
        return 2 * self.votes.weight == len(self.votes)

    @property
    def winner(self) -> Element:
        return self.votes.field[int(2 * self.votes.weight > len(self.votes))]


@record
class Round:
    degree: int
    word: Word  # the received word, less the terms of higher degree
    ballots: tuple[Ballot, ...]

    @property
    def ties(self) -> list[Ballot]:
        return [ballot for ballot in self.ballots if ballot.is_tied]

    @property
    def winners(self) -> Word:
        return Word(self.word.field, [ballot.winner for ballot in self.ballots])


@record
class MonomialBasis:
    matrix: Matrix
    monomials: tuple[Monomial, ...]  # of each row

    @staticmethod
    def of(matrix: Matrix, order: int) -> "MonomialBasis | None":
        """The variables are the rows of half weight, whatever the order of the points."""
        variables = [row for row in matrix if 2 * row.weight == matrix.width]
        if order and len({*zip(*variables, strict=True)}) != matrix.width:
            return None
        products = {
            frozenset(range(matrix.width)).intersection(*(variables[i].support for i in each)): each
            for degree in range(order + 1)
            for each in combinations(range(len(variables)), degree)
        }
        supports = [frozenset(row.support) for row in matrix]
        if len(supports) != len(products) or set(supports) != set(products):
            return None
        return MonomialBasis(matrix, tuple(products[support] for support in supports))

    def rows_of(self, degree: int) -> list[int]:
        return [row for row, monomial in enumerate(self.monomials) if len(monomial) == degree]

    @cached_property
    def voters(self) -> list[tuple[tuple[int, ...], ...]]:
        """For each row, the sets of places on which the variables that it lacks are constant."""
        variables, found = [self.matrix.rows[row] for row in self.rows_of(1)], []
        for monomial in self.monomials:
            others = [v for i, v in enumerate(variables) if i not in monomial]
            sets: dict[object, list[int]] = {}
            for j in range(self.matrix.width):
                sets.setdefault(tuple(v[j] for v in others) if monomial else j, []).append(j)
            found.append(tuple(map(tuple, sets.values())))
        return found

    def vote(self, word: Word, degree: int) -> Round:
        field, ballots = word.field, []
        for row in self.rows_of(degree):
            sums = [field.sum(word.at(places).symbols) for places in self.voters[row]]
            ballots.append(Ballot(row, self.voters[row], Word(field, sums)))
        return Round(degree, word, tuple(ballots))

    def terms(self, degree: int, coefficients: Word) -> Word:
        """The values of the terms of one degree."""
        rows = (self.matrix.rows[row] for row in self.rows_of(degree))
        return self.matrix.with_rows(rows).combine(coefficients)

    def rounds(self, word: Word, degree: int) -> tuple[Round, ...]:
        """From this degree down to 0, or to the first tie."""
        if degree < 0:
            return ()
        first = self.vote(word, degree)
        if first.ties:
            return (first,)
        return first, *self.rounds(word - self.terms(degree, first.winners), degree - 1)
