"""Greek letters and small numbers by name."""

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
)
GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξπρστυφχψω", strict=True))
NAME_OF = {letter: name for name, letter in GREEK.items()}
LOOK_ALIKES = {"α": "a", "β": "b", "γ": "g", "δ": "d", "ζ": "z", "θ": "t", "ω": "w"}

_NUMBERS = "zero one two three four five six seven eight nine ten eleven twelve"
NUMBER_WORDS = {word: number for number, word in enumerate(_NUMBERS.split())}
