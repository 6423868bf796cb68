# A code corrects r errors if and only if d > 2r.
follow-letters: true
given: >-
  Let $C$ be a code with at least two words and minimum distance $d$, and let $r \ge 1$ be an
  integer. The Hamming distance is written $d(\cdot, \cdot)$. The code *corrects $r$ errors* if
  every word that differs from a codeword in at most $r$ positions is strictly nearer to that
  codeword than to any other.
claim: >-
  $C$ corrects $r$ errors if and only if $d > 2r$.
steps:
  - id: received
    points: 1
    text: >-
      Let $c$ and $c'$ be any two distinct codewords, and let $w$ be any word with $d(c, w) \le r$.
  - id: triangle
    needs: [received]
    points: 1
    text: >-
      By the triangle inequality, $d \le d(c, c') \le d(c, w) + d(w, c') \le r + d(w, c')$.
  - id: corrects
    needs: [triangle]
    points: 1
    text: >-
      If $d > 2r$, then $d(w, c') \ge d - r > r \ge d(c, w)$, which means that $C$ corrects $r$
      errors.
  - id: closest
    points: 1
    text: >-
      Choose codewords $u$ and $v$ with $d(u, v) = d$, as the definition of the minimum distance
      allows.
  - id: between
    needs: [closest]
    points: 1
    text: >-
      Let $y$ come from $u$ by taking the symbol of $v$ in $\lceil d/2 \rceil$ of the positions
      where the two differ, so that $d(u, y) = \lceil d/2 \rceil$ and
      $d(v, y) = \lfloor d/2 \rfloor$.
  - id: fails
    needs: [between]
    points: 1
    text: >-
      If $d \le 2r$, then $d(u, y) \le r$ and yet $d(v, y) \le d(u, y)$, which means that $C$ does
      not correct $r$ errors.
false-steps:
  - text: >-
      By the triangle inequality, $d(c, c') \ge d(c, w) + d(w, c')$.
    why: >-
      The inequality points the other way. With $c = 000$, $c' = 011$ and $w = 100$, this would say
      $2 \ge 1 + 3$.
  - text: >-
      If $d \le 2r$, then whatever the alphabet is, some word has the same distance from $u$ as from
      $v$.
    why: >-
      In a binary code with odd $d$ there is none, since the two distances add up to an odd number.
  - text: >-
      If $d > 2r$, then every word lies within distance $r$ of some codeword.
    why: >-
      That holds for perfect codes only. In $\{0000, 1111\}$ with $r = 1$, the word $0011$ has
      distance $2$ from both codewords.
