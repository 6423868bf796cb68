# The intersection of two cyclic codes is cyclic.
follow-letters: true
given: >-
  The *shift* of the word $(c_0, c_1, \dots, c_{n-1})$ is $(c_{n-1}, c_0, \dots, c_{n-2})$. A code
  is *cyclic* if it is linear and contains the shift of each of its words. Let $C_1$ and $C_2$ be
  cyclic codes of length $n$ over $\mathrm{GF}(q)$.
claim: >-
  $C_1 \cap C_2$ is a cyclic code.
steps:
  - id: words
    points: 1
    text: >-
      Let $u$ and $v$ be any words of $C_1 \cap C_2$, and let $\lambda$ be any scalar.
  - id: closed
    needs: [words]
    points: 1
    text: >-
      The word $u + \lambda v$ lies in $C_1$ and in $C_2$, because each of them is linear and contains
      $u$ and $v$.
  - id: zero
    points: 1
    text: >-
      The zero word lies in every linear code, so $C_1 \cap C_2$ is not empty.
  - id: linear
    needs: [closed, zero]
    points: 1
    text: >-
      By the subspace test, $C_1 \cap C_2$ is linear.
  - id: shift
    needs: [words]
    points: 1
    text: >-
      The shift of $u$ lies in $C_1$ and in $C_2$, because each of them is cyclic and contains $u$.
  - id: cyclic
    needs: [linear, shift]
    points: 1
    text: >-
      The code $C_1 \cap C_2$ meets both conditions of the definition, so it is cyclic.
false-steps:
  - text: >-
      Every subset of a cyclic code contains the shift of each of its own words.
    why: >-
      The subset $\{000, 110\}$ of the binary even-weight code lacks the shift $011$.
  - text: >-
      Of two cyclic codes of the same length, one is contained in the other.
    why: >-
      The binary even-weight code of length $3$ and the code $\{000, 111\}$ are cyclic, and neither
      contains the other.
  - text: >-
      Any set of words that contains the shift of each of its words is linear.
    why: >-
      The set $\{100, 010, 001\}$ is closed under the shift, and lacks the zero word.
