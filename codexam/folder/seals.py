"""The codes on answer sheets. A folder that is built again has the same codes for the same papers.

They are keyed with the seed, so that they give nothing of a draw away.
"""

import hmac
import json
from collections.abc import Sequence

from codexam.folder.exam import StoredProblem
from codexam.spec import Spec
from codexam.spec.changes import as_students_see

_LETTERS = "bcdfghjkmnpqrstvwxz"  # no digits, which would look like the number of a reissue


def exam_code(spec: Spec, seed: str) -> str:
    return _digest(seed, as_students_see(spec)).hex()[:8]


def paper_seal(seed: str, student: str, problems: Sequence[StoredProblem]) -> str:
    digest = _digest(seed, [student, [problem.model_dump() for problem in problems]])
    return "".join(_LETTERS[byte % len(_LETTERS)] for byte in digest[:6])


def _digest(seed: str, data: object) -> bytes:
    content = json.dumps(data, sort_keys=True).encode()
    return hmac.digest(seed.encode(errors="replace"), content, "sha256")
