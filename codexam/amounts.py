"""Points as people write them."""

from fractions import Fraction


def decimal(amount: Fraction, places: int = 2) -> str:
    """Rounded half up, without trailing zeros."""
    whole, rest = divmod(int(amount * 10**places + Fraction(1, 2)), 10**places)
    return f"{whole}.{rest:0{places}}".rstrip("0").rstrip(".")
