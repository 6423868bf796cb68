# The binary Hamming code Ham(r) has minimum distance 3.
follow-letters: true
given: >-
  Let $r \ge 2$, and let $H$ be a binary matrix with $r$ rows that has each nonzero vector of length
  $r$ as a column exactly once, and no other columns. The Hamming code $\mathrm{Ham}(r)$ is the set
  of binary words $w$ with $H w^{\mathsf{T}} = 0$.
claim: >-
  $\mathrm{Ham}(r)$ has minimum distance $3$.
steps:
  - id: columns
    points: 1
    text: >-
      By the rule for matrix products, a word is a codeword if and only if the columns of $H$ at the
      positions of its ones add up to zero.
  - id: light
    needs: [columns]
    points: 2
    text: >-
      No codeword has weight $1$ or $2$, because no column is zero and no two columns are equal.
  - id: triple
    points: 1
    text: >-
      As $r \ge 2$, there are two distinct columns $h$ and $h'$. Their sum is nonzero and differs
      from both, so it is a third column.
  - id: three
    needs: [columns, triple]
    points: 1
    text: >-
      The word with ones just at the positions of $h$, $h'$ and $h + h'$ is a codeword of weight
      $3$.
  - id: linear
    points: 1
    text: >-
      The code is linear and $d(u, v) = \mathrm{wt}(u - v)$, so its minimum distance is the least
      weight of a nonzero codeword.
  - id: distance
    needs: [light, three, linear]
    points: 1
    text: >-
      The least weight of a nonzero codeword, and with it the minimum distance, is $3$.
false-steps:
  - text: >-
      Any three distinct columns of $H$ add up to zero.
    why: >-
      For $r = 3$, the three unit vectors add up to $111$.
  - text: >-
      The minimum distance of the code is the least weight of a row of $H$.
    why: >-
      The rows of $H$ span the dual code. Each has weight $2^{r-1}$, which is never $3$.
  - text: >-
      Any three columns of $H$ are linearly independent, because they are distinct and nonzero.
    why: >-
      Two distinct columns and their sum are distinct, nonzero and dependent.
