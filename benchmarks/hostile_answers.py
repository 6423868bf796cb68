"""The longest that one hostile answer takes to read and mark, for each kind of box.

    python -m benchmarks.hostile_answers [TEXTS_PER_BOX] [SEED]

It exits with 1 if an answer makes the grader fail.
"""

import random
import sys
import time
from collections import defaultdict

from codexam_grader.marks import Mark
from codexam_solver.notation import grammar
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.variants.problem import Problem
from tests.solver.notation import hostile
from tests.support import draw, keys, marks

RS = "{family: reed-solomon, field: 16, t: 3}"
LINEAR = "{n: 6, k: 3}"
# A problem, and for each of its boxes the spellings that the hostile texts start from.
PROBLEMS = [
    (LINEAR, "{ask: perfect}", ["number 56", "yes"]),
    (LINEAR, "{ask: generator-matrix}", ["matrix GF(2)"]),
    (RS, "{ask: check-matrix, form: standard}", ["matrix GF(4)"]),
    ("{family: hamming, r: 4}", "{ask: construct}", ["matrix GF(2)"]),
    (LINEAR, "{ask: encode}", ["word GF(2)"]),
    (LINEAR, "{ask: codewords}", ["words"]),
    (LINEAR, "{ask: cosets}", ["cosets"]),
    (LINEAR, "{ask: standard-array}", ["cosets"]),
    (LINEAR, "{ask: syndrome-table}", ["leaders"]),
    (LINEAR, "{ask: weights}", ["enumerator"]),
    (RS, "{ask: generator-polynomial, form: roots}", ["polynomial GF(16)"]),
    (RS, "{ask: syndrome, by: remainder}", ["polynomial GF(16)"]),
    (
        RS,
        "{ask: decode, boxes: [syndromes, locator, evaluator, positions, values, codeword]}",
        ["syndromes GF(16)", *["polynomial GF(16)"] * 2, "positions", "values GF(8)", "word GF(8)"],
    ),
    (None, "{ask: minimal-polynomial, field: 16}", ["polynomial GF(2)"]),
    (None, "{ask: factor, n: 15}", ["factors"]),
    (None, "{ask: field-table, field: 9}", ["powers GF(9)"]),
    (None, "{ask: gcd}", ["gcd", "pair"]),
    (None, "{ask: gcd, field: 5}", ["gcd GF(5)", "pair GF(5)"]),
    (None, "{ask: permutation-bound}", ["number 56", "upper limit 6"]),
    (None, "{ask: proof, statement: field-splits, mode: order}", ["steps"]),
]


def timed(problem: Problem, box: str, text: str) -> tuple[float, Mark]:
    for cached in (plain_spelling, grammar._tree):
        cached.cache_clear()
    start = time.process_time()
    mark = marks(problem, {box: text})[box]
    return time.process_time() - start, mark


def main(count: int = 100, seed: int = 0) -> int:
    rng, faults = random.Random(seed), 0
    worst: dict[str, tuple[float, str]] = defaultdict(lambda: (0.0, ""))
    for code, part, sources in PROBLEMS:
        problem = draw(code, part)
        marks(problem, key := keys(problem))  # so that no answer pays for an import
        for box, asked, source in zip(key, problem.parts[0].asked, sources, strict=True):
            kind = type(asked.box.kind).__name__
            for _ in range(count):
                short = (hostile.random_text(rng), hostile.mutated(rng, source))
                for text in (hostile.stretched(rng, source), *short):
                    seconds, mark = timed(problem, box, text)
                    if seconds > worst[kind][0]:  # again, in case the machine was busy
                        seconds = min(seconds, timed(problem, box, text)[0])
                        worst[kind] = max(worst[kind], (seconds, text))
                    if mark.status == "pending":
                        faults += 1
                        print(f"fault in {kind}: {text[:100]!a} {mark.notes[0].values}")
    for kind, (seconds, text) in sorted(worst.items()):
        middle = text[len(text) // 2 :][:30]
        print(f"{kind:15}{seconds * 1000:6.0f} ms{len(text):7} characters  {middle!a}")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
