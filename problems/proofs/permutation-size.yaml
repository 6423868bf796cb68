# A permutation code of length n has at most n! words.
follow-letters: true
given: >-
  A *permutation* of length $n$ is a word that holds every one of the symbols $1, \dots, n$ exactly
  once. A *permutation code* is a set of permutations of one length.
claim: >-
  A permutation code of length $n$ has at most $n!$ words.
steps:
  - id: unused
    points: 1
    text: >-
      A word of length $n$ over $1, \dots, n$ is a permutation if and only if each of its symbols
      differs from all those before it.
  - id: choices
    needs: [unused]
    points: 1
    text: >-
      Whatever the first $i - 1$ symbols of a permutation are, exactly $n - i + 1$ symbols can stand
      in position $i$.
  - id: count
    needs: [choices]
    points: 1
    text: >-
      By the product rule, there are $n (n-1) \cdots 1 = n!$ permutations of length $n$.
  - id: subset
    needs: [count]
    points: 1
    text: >-
      A permutation code is a subset of the permutations of its length, so it has at most $n!$
      words.
false-steps:
  - text: >-
      Whatever the first $i - 1$ symbols of a permutation are, exactly $n - 1$ symbols can stand in
      position $i$ for $i \ge 2$.
    why: >-
      All the earlier symbols are ruled out, and not just the one before. The last position has a
      single choice.
  - text: >-
      A permutation code holds every rearrangement of each of its words.
    why: >-
      It may be any set of permutations, such as $\{123, 231\}$.
  - text: >-
      Two permutations that agree in the first position are equal.
    why: >-
      The permutations $123$ and $132$ agree there.
