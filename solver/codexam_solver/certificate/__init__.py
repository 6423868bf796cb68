"""Confirms a problem before it is issued, by methods that share no code with the decoders."""

from codexam_solver.certificate.claims import (
    Claim,
    Decodes,
    HasParameters,
    IsBasis,
    IsCodeword,
    NotCertified,
    Statement,
)

__all__ = [
    "Claim",
    "Decodes",
    "HasParameters",
    "IsBasis",
    "IsCodeword",
    "NotCertified",
    "Statement",
]
