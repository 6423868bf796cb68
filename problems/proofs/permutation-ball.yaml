# Exactly 1 + C(n, 2) permutations lie within distance 2 of a given one.
follow-letters: true
given: >-
  A *permutation* of length $n \ge 2$ is a word that contains every one of the symbols $1, \dots, n$
  exactly once. The distance of two words is the number of positions in which they differ. Let $u$
  be a permutation.
claim: >-
  Exactly $1 + \binom{n}{2}$ permutations lie within distance $2$ of $u$.
steps:
  - id: rearranges
    points: 1
    text: >-
      A permutation that agrees with $u$ outside a set of positions contains, within that set, the same
      symbols as $u$ does.
  - id: one
    needs: [rearranges]
    points: 1
    text: >-
      No permutation has distance $1$ from $u$, because a single symbol has only one arrangement.
  - id: two
    needs: [rearranges]
    points: 1
    text: >-
      Two distinct symbols have just one other arrangement, so the permutations at distance $2$ from
      $u$ are exactly the words that come from $u$ by swapping two symbols.
  - id: swaps
    points: 1
    text: >-
      Swapping two symbols of $u$ gives $\binom{n}{2}$ distinct words, one for each unordered pair
      of positions.
  - id: total
    needs: [one, two, swaps]
    points: 1
    text: >-
      Adding up over the distances $0$, $1$ and $2$ gives $1 + 0 + \binom{n}{2}$ permutations.
false-steps:
  - text: >-
      Exactly $n (n-1)$ permutations have distance $1$ from $u$: choose a position, and another
      symbol for it.
    why: >-
      Each such word contains one symbol twice, so it is not a permutation.
  - text: >-
      Swapping two symbols of $u$ gives $n (n-1)$ distinct words, one for each ordered pair of
      positions.
    why: >-
      The pairs $(i, j)$ and $(j, i)$ give the same word.
  - text: >-
      Only a swap of two neighbouring symbols gives a permutation at distance $2$ from $u$.
    why: >-
      The words $123$ and $321$ have distance $2$ as well.
