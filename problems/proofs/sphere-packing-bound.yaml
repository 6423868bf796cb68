# The sphere-packing (Hamming) bound.
follow-letters: true
given: >-
  Let $C$ be a code of length $n$ over an alphabet of $q$ symbols, with $M \ge 2$ words and minimum
  distance at least $2t + 1$, where $t \ge 0$ is an integer. The Hamming distance is written
  $d(\cdot, \cdot)$. The *ball* of a codeword is the set of words within distance $t$ of it. Put
  $V = \sum_{i=0}^{t} \binom{n}{i} (q-1)^i$.
claim: >-
  $M V \le q^n$.
steps:
  - id: shell
    points: 2
    text: >-
      Exactly $\binom{n}{i} (q-1)^i$ words have distance $i$ from a given word: choose $i$
      positions, and one of the $q - 1$ other symbols in each.
  - id: ball
    needs: [shell]
    points: 1
    text: >-
      Adding up the numbers of words at the distances $0, 1, \dots, t$ shows that each ball has $V$
      words.
  - id: triangle
    points: 1
    text: >-
      If a word $w$ lies in the balls of the codewords $c$ and $c'$, then
      $d(c, c') \le d(c, w) + d(w, c') \le 2t$.
  - id: disjoint
    needs: [triangle]
    points: 1
    text: >-
      Distinct codewords are more than $2t$ apart, so the bound on $d(c, c')$ forces $c = c'$: the
      balls of distinct codewords share no word.
  - id: union
    needs: [ball, disjoint]
    points: 1
    text: >-
      The union of the $M$ balls has exactly $M V$ words.
  - id: bound
    needs: [union]
    points: 1
    text: >-
      The union of the balls is a subset of the $q^n$ words of length $n$, so $M V \le q^n$.
false-steps:
  - text: >-
      Exactly $\binom{n}{i} q^i$ words have distance $i$ from a given word: choose $i$ positions,
      and a symbol in each.
    why: >-
      A changed position must get a different symbol, so it has $q - 1$ choices and not $q$.
  - text: >-
      Every word of length $n$ lies in the ball of the codeword that is nearest to it.
    why: >-
      The nearest codeword may be more than $t$ away, as for $0011$ in $\{0000, 1111\}$ with
      $t = 1$.
  - text: >-
      Any two words from the balls of distinct codewords are at least $2t + 1$ apart.
    why: >-
      Only the centres need be. In $\{000, 111\}$ with $t = 1$, the words $001$ and $011$ lie in
      different balls and are $1$ apart.
