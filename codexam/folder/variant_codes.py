"""The code that names a variant in the bank."""

import hmac
import re

from codexam.folder.exam import Exam

# Letters, digits and hyphens pass through HTML-to-text, and no spreadsheet sees a number in them.
_CODE = re.compile(r"CX([0-9]{1,2})-([0-9]{1,5})-([A-Z0-9]{6})", re.IGNORECASE | re.ASCII)
_ALPHABET = "23456789BCDFGHJKMNPQRSTVWXZ"  # no look-alikes, and no vowels to make words of


def variant_code(exam: Exam, number: int, variant: str) -> str:
    """Such as CX2-7-K7F3QM, for problem 2 of the seventh paper in the bank."""
    place = [paper.id for paper in exam.bank].index(variant) + 1
    return f"CX{number}-{place}-{_seal(exam, number, variant)}"


def has_code(text: str) -> bool:
    """Of any exam's variant."""
    return bool(_CODE.search(text))


def without_codes(text: str) -> str:
    return _CODE.sub("", text)


def find_variants(exam: Exam, text: str) -> list[tuple[int, str]]:
    """The problem and variant of each of this exam's codes in the text, once each."""
    found = []
    for code in _CODE.finditer(text):
        number, place = int(code[1]), int(code[2])
        if 1 <= number <= len(exam.spec.plans) and 1 <= place <= len(exam.bank):
            variant = exam.bank[place - 1].id
            if code[3].upper() == _seal(exam, number, variant):
                found.append((number, variant))
    return list(dict.fromkeys(found))


def _seal(exam: Exam, number: int, variant: str) -> str:
    """It keeps a slip of the keyboard, a guess or another exam's code from naming a variant."""
    seal = next(paper.seal for paper in exam.bank if paper.id == variant)
    named = f"{exam.code}{seal} {number} {variant}"
    digest = hmac.digest(exam.seed.encode(), named.encode(), "sha256")
    return "".join(_ALPHABET[byte % len(_ALPHABET)] for byte in digest[:6])
