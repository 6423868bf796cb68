"""Claims about sets of words, each confirmed on the whole set."""

import numpy as np

from codexam_solver.algebra import Matrix, Word
from codexam_solver.algebra.prime_linear import Integers, rank
from codexam_solver.certificate.claims import HasParameters, require
from codexam_solver.certificate.image import image_of
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record


@record
class IsClosed:
    """A set is linear when it is as large as its span over the prime field allows."""

    words: tuple[Word, ...]
    linear: bool
    cyclic: bool

    def confirm(self) -> None:
        field, values = self.words[0].field, {word.values for word in self.words}
        multiples = (word * c for word in self.words for c in field.powers[: field.degree])
        digits = np.array([[d for symbol in word for d in symbol.digits] for word in multiples])
        span = field.characteristic ** rank(digits, field.characteristic)
        require((span == len(values)) == self.linear, "the key is wrong about linearity")
        turned = {word[1:] + word[:1] for word in values}
        require((turned == values) == self.cyclic, "the key is wrong about the shifts")


@record
class IsDerived:
    """The construction, done to every codeword, gives exactly the words of the new code."""

    by: str
    dropped: tuple[int, ...]
    second: LinearCode | None
    new: LinearCode
    basis: Matrix

    def confirm(self, code: LinearCode) -> None:
        words = _words(code)
        if self.by == "extend":
            p, places = code.field.characteristic, image_of(code).p ** np.arange(code.field.degree)
            last = -(words[:, :, None] // places).sum(axis=1) % p @ places
            words = np.column_stack([words, last])
        elif self.second:
            image, other = image_of(code), image_of(self.second).basis
            pairs = np.block([[image.basis, image.basis], [np.zeros_like(other), other]])
            words = np.concatenate(list(image_of(self.new).spanned(pairs)))
        else:
            if self.by == "shorten":
                words = words[~words[:, list(self.dropped)].any(axis=1)]
            words = np.delete(words, list(self.dropped), axis=1)
        same = set(map(tuple, words.tolist())) == set(map(tuple, _words(self.new).tolist()))
        require(same and self.basis == self.new.defining, "the key generates another code")
        require(self.basis.height == self.new.dimension, "the rows of the key are dependent")
        HasParameters(self.new.distance).confirm(self.new)


def _words(code: LinearCode) -> Integers:
    return np.concatenate(list(image_of(code).words()))
