# The sphere-packing bound for permutation codes, and its form for distance 5.
follow-letters: true
given: >-
  A *permutation* of length $n$ is a word that contains every one of the symbols $1, \dots, n$ exactly
  once; there are $n!$ of them. Let $C$ be a set of $M \ge 2$ permutations, any two of which differ
  in at least $2t + 1$ positions, where $t \ge 0$ is an integer. The *ball* of a codeword is the set
  of permutations that differ from it in at most $t$ positions. Let $D_i$ be the number of ways to
  rearrange $i$ distinct symbols so that none keeps its place, with $D_0 = 1$, and put
  $V = \sum_{i=0}^{t} \binom{n}{i} D_i$.
claim: >-
  $M \le n!/V$. In particular, $M \le n!/(1 + \binom{n}{2})$ if $t = 2$.
steps:
  - id: shell
    points: 2
    text: >-
      Exactly $\binom{n}{i} D_i$ permutations differ from a given one in exactly $i$ positions:
      choose the positions, and rearrange their symbols so that none keeps its place.
  - id: ball
    needs: [shell]
    points: 1
    text: >-
      Adding up the numbers of permutations at the distances $0, 1, \dots, t$ shows that each ball
      has $V$ elements.
  - id: disjoint
    points: 1
    text: >-
      The balls of distinct codewords share no element, because by the triangle inequality a shared
      one would put the codewords at most $2t$ apart.
  - id: bound
    needs: [ball, disjoint]
    points: 1
    text: >-
      The $M$ balls together hold $M V$ of the $n!$ permutations, so $M \le n!/V$.
  - id: small
    points: 1
    text: >-
      A single symbol cannot leave its place and two can only swap, so $D_1 = 0$, $D_2 = 1$, and
      $V = 1 + \binom{n}{2}$ if $t = 2$.
  - id: five
    needs: [bound, small]
    points: 1
    text: >-
      If $t = 2$, putting in the value of $V$ gives $M \le n!/(1 + \binom{n}{2})$.
false-steps:
  - text: >-
      Exactly $\binom{n}{i} (n-1)^i$ permutations differ from a given one in exactly $i$ positions:
      choose the positions, and another symbol in each.
    why: >-
      That counts all words over $n$ symbols. For $i = 1$, not one of them is a permutation.
  - text: >-
      Exactly $\binom{n}{i} \, i!$ permutations differ from a given one in exactly $i$ positions:
      choose the positions, and rearrange their symbols.
    why: >-
      Some of the $i!$ rearrangements leave a symbol in its place, and give a smaller distance.
  - text: >-
      Every permutation lies in the ball of the codeword that is nearest to it.
    why: >-
      The nearest codeword may be more than $t$ away. For $C = \{123, 231\}$ and $t = 1$, the
      permutation $132$ is in neither ball.
