# A permutation code of length n has at most n! words.
follow-letters: true
given: >-
  A *permutation* of length $n$ is a word that contains every one of the symbols $1, \dots, n$ exactly
  once. A *permutation code* is a set of permutations of one length.
claim: >-
  A permutation code of length $n$ has at most $n!$ words.
steps:
  - id: unused
    points: 1
    text: >-
      Each permutation of length $n$ is a word of length $n$ over $1, \dots, n$ in which no symbol
      is repeated.
  - id: choices
    points: 1
    text: >-
      Whatever $i - 1$ distinct symbols a word over $1, \dots, n$ starts with, exactly $n - i + 1$
      symbols can stand in position $i$ without repeating one of them.
  - id: count
    needs: [choices]
    points: 1
    text: >-
      By the product rule, exactly $n (n-1) \cdots 1 = n!$ words of length $n$ over $1, \dots, n$
      have no repeated symbol.
  - id: subset
    needs: [unused, count]
    points: 1
    text: >-
      A permutation code of length $n$ is a subset of the words that have no repeated symbol, so it
      has at most $n!$ words.
false-steps:
  - text: >-
      Whatever $i - 1 \ge 1$ distinct symbols a word over $1, \dots, n$ starts with, exactly $n - 1$
      symbols can stand in position $i$ without repeating one of them.
    why: >-
      All the earlier symbols are ruled out, and not just the one before. The last position has a
      single choice.
  - text: >-
      A permutation code contains every rearrangement of each of its words.
    why: >-
      It may be any set of permutations, such as $\{123, 231\}$.
  - text: >-
      Two permutations that agree in the first position are equal.
    why: >-
      The permutations $123$ and $132$ agree there.
