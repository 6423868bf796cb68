# A code meets the sphere-packing bound if and only if its balls partition the space.
follow-letters: true
given: >-
  Let $C$ be a code of length $n$ over an alphabet of $q$ symbols, with $M \ge 2$ words and minimum
  distance at least $2t + 1$, where $t \ge 0$ is an integer. The Hamming distance is written
  $d(\cdot, \cdot)$. The *ball* of a codeword is the set of words within distance $t$ of it, and $U$
  is the union of these balls. You may use that each ball has
  $V = \sum_{i=0}^{t} \binom{n}{i} (q-1)^i$ words. The code is *perfect* if $M V = q^n$.
claim: >-
  $C$ is perfect if and only if every word of length $n$ lies within distance $t$ of exactly one
  codeword.
steps:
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
  - id: size
    needs: [disjoint]
    points: 1
    text: >-
      The set $U$ has exactly $M V$ words.
  - id: everything
    needs: [size]
    points: 1
    text: >-
      As there are $q^n$ words of length $n$, the code is perfect if and only if $U$ contains all of
      them.
  - id: unique
    needs: [disjoint]
    points: 1
    text: >-
      A word is in $U$ if and only if it lies within distance $t$ of exactly one codeword.
  - id: perfect
    needs: [everything, unique]
    points: 1
    text: >-
      Being perfect is equivalent to every word lying within distance $t$ of exactly one codeword.
false-steps:
  - text: >-
      A word outside $U$ has distance at least $2t + 1$ from every codeword.
    why: >-
      Its distances need only exceed $t$. In $\{0000, 1111\}$ with $t = 1$, the word $0011$ is
      outside $U$ and has distance $2$ from both codewords.
  - text: >-
      The code is perfect if and only if its minimum distance is exactly $2t + 1$.
    why: >-
      The binary code $\{0000, 0111\}$ has distance $3$, and with $t = 1$ its balls hold only $10$
      of the $16$ words.
  - text: >-
      A word is in $U$ if and only if it has exactly one nearest codeword.
    why: >-
      The nearest codeword may be unique and more than $t$ away. In the binary code
      $\{00000, 11111\}$ with $t = 1$, take the word $00011$.
