"""The words that are known to leave an answer as it is. No other word is passed over."""

from codexam_solver.notation.letters import GREEK
from codexam_solver.patterns import lazily

_GRAMMAR = """
a an the this that these those it its my our we us i you there here is are was be been being has
have had get got give given can will of at in on to for from with by as and after into so then now
hence thus therefore finally which all each one following follow equal exactly just also up via
where
"""
_WORKING = """
answer ans result res final solution find found obtain compute computation calculate calculation
require desire correspond associate become read write written say see let yield output out value
operation xor sum add addition multiply product divide division quotient remainder rem modulo mod
reduce expand simplify form formula expression equation definition method algorithm step part use
apply work verify check note observe recall clearly know conclude conclusion show mean represent
denote define consist contain take choose call term initial overall whole complete main actual true
resp respective source payload append pad tail trailer rate divisor dividend sought span checksum
confirm table list set pair case question need ask original new
"""
_SUBJECT = """
code coding codeword word vector matrix matrice row entry element symbol digit bit byte string
sequence stream block frame data message msg information input encode encoder decode decoder send
sent transmit transmission receive receiver recover estimate correct correction correctable detect
detection detectable undetected capability capacity error err erasure erase burst flip occur
pattern position pos location loc locate locator evaluator magnitude syndrome synd syn coset leader
standard array systematic canonical echelon rref basis generator generate generating gen genpoly
parity polynomial poly coefficient coeff monic irreducible primitive minimal minimum min factor
factorisation factorization factorise factorize cyclotomic cyclic shift linear binary ternary dual
extend shorten puncture distance dist dmin dfree free weight enumerator distribution spectrum
dimension dim length size rank degree deg order number count total cardinality ball sphere volume
radius covering packing probability prob chance field power gcd pgcd hcf lcm greatest common floor
ceil log binomial crc fcs path metric survivor trellis state nearest closest likely likelihood
valid unique distinct different possible single double nonzero non zero odd even perfect mds self
orthogonal full smallest least long consecutive designed key redundancy bound channel bsc majority
vote interpolate interpolation evaluate evaluation hamming singleton griesmer plotkin gilbert
varshamov gv golay reed solomon muller bch rs simplex repetition convolutional viterbi euclid
euclidean bezout bézout berlekamp massey welch peterson pgz efficiency ratio fraction per
undetectable incur guarantee able forney chien search macwilliams identity theorem sugiyama meggitt
"""
_WORDS = frozenset(f"{_GRAMMAR} {_WORKING} {_SUBJECT}".split()) | frozenset(GREEK)
_ENDINGS = {"": "", "s": "", "es": "", "ies": "y", "d": "", "ed": "", "ied": "y", "ly": ""}
_DOUBLED = lazily(r"(?:(?<=pp)|(?<=tt)|(?<=rr))(?:ed|ing)$")


def is_harmless(word: str) -> bool:
    word = word.lower()
    stems = {word.removesuffix(end) + stem for end, stem in _ENDINGS.items() if word.endswith(end)}
    if word.endswith("ing"):
        stems |= {word[:-3], word[:-3] + "e"}
    if doubled := _DOUBLED.search(word):
        stems.add(word[: doubled.start() - 1])
    return not _WORDS.isdisjoint(stems)
