"""Points as people write them."""

from fractions import Fraction


def decimal(amount: Fraction, places: int = 2) -> str:
    """Rounded half up, without trailing zeros."""
    top, bottom = amount.as_integer_ratio()
    if bottom == 1:
        return str(top)
    whole, rest = divmod((2 * top * 10**places + bottom) // (2 * bottom), 10**places)
    return f"{whole}.{rest:0{places}}".rstrip("0").rstrip(".")
