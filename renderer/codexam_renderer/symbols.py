"""Unicode mathematics, as people type it, in LaTeX's terms."""

import re

_NAMES = """
    α alpha  β beta  γ gamma  δ delta  ε varepsilon  ϵ epsilon  ζ zeta  η eta  θ theta  ϑ vartheta
    ι iota  κ kappa  λ lambda  μ mu  µ mu  ν nu  ξ xi  π pi  ϖ varpi  ρ rho  ϱ varrho  σ sigma
    ς varsigma  τ tau  υ upsilon  φ varphi  ϕ phi  χ chi  ψ psi  ω omega
    Γ Gamma  Δ Delta  Θ Theta  Λ Lambda  Ξ Xi  Π Pi  Σ Sigma  Υ Upsilon  Φ Phi  Ψ Psi  Ω Omega
    ≤ leq  ≥ geq  ≠ neq  ≈ approx  ≡ equiv  ≅ cong  ∼ sim  ≪ ll  ≫ gg  ∝ propto  ∣ mid  ∤ nmid
    × times  · cdot  ⋅ cdot  ÷ div  ± pm  ∓ mp  ∗ ast  ∘ circ  ⊕ oplus  ⊗ otimes  ∖ setminus
    → rightarrow  ← leftarrow  ↔ leftrightarrow  ⇒ Rightarrow  ⇐ Leftarrow  ⇔ Leftrightarrow
    ↦ mapsto  ↑ uparrow  ↓ downarrow  ∈ in  ∉ notin  ⊂ subset  ⊆ subseteq  ⊃ supset  ⊇ supseteq
    ∩ cap  ∪ cup  ∅ emptyset  ∧ wedge  ∨ vee  ¬ neg  ∀ forall  ∃ exists  ∑ sum  ∏ prod  ∞ infty
    ∂ partial  √ surd  ⊥ perp  ⟂ perp  ⌊ lfloor  ⌋ rfloor  ⌈ lceil  ⌉ rceil  ⟨ langle  ⟩ rangle
    … dots  ⋯ cdots  ⋮ vdots  ℓ ell  ✓ checkmark  □ square  ∎ blacksquare
""".split()  # noqa: SIM905

SYMBOLS = {
    **{symbol: "\\" + name for symbol, name in zip(_NAMES[::2], _NAMES[1::2], strict=True)},
    **{g: rf"\mathrm{{{a}}}" for g, a in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
    **{b: rf"\mathbb{{{a}}}" for b, a in zip("ℂ𝔽ℕℚℝℤ", "CFNQRZ", strict=True)},
    "ο": "o",
    "−": "-",
    "′": "{}'",
    "°": r"{}^{\circ}",
}

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱʲᵏᵐʳᵗᵀ"
_LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₙᵢⱼₖₘᵣₜₚ"
_LEVELLED = str.maketrans(_RAISED + _LOWERED, "0123456789+-=()nijkmrtT0123456789+-=()nijkmrtp")
SCRIPT_CHARACTERS = frozenset(_RAISED + _LOWERED)
SCRIPTS = re.compile(f"[{_RAISED}]+|[{_LOWERED}]+")


def script(run: str) -> str:
    """A match of `SCRIPTS` as one LaTeX superscript or subscript."""
    return ("^" if run[0] in _RAISED else "_") + "{" + run.translate(_LEVELLED) + "}"
