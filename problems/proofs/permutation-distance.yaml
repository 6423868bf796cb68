# A permutation code has minimum distance at least 2.
follow-letters: true
given: >-
  A *permutation code* of length $n$ is a set of words that each hold every one of the symbols
  $1, \dots, n$ exactly once. The distance of two words is the number of positions in which they
  differ.
claim: >-
  A permutation code with at least two words has minimum distance at least $2$.
steps:
  - id: differ
    points: 1
    text: >-
      Let $u$ and $v$ be any two distinct codewords, and let $i$ be a position with $u_i \ne v_i$.
  - id: elsewhere
    needs: [differ]
    points: 1
    text: >-
      The word $v$ contains every symbol, so there is a position $j$ with $v_j = u_i$, and $j \ne i$
      because $v_i \ne u_i$.
  - id: second
    needs: [elsewhere]
    points: 1
    text: >-
      The word $u$ contains the symbol $u_i$ only once, so $u_j \ne u_i = v_j$.
  - id: distance
    needs: [second]
    points: 1
    text: >-
      The words $u$ and $v$ differ in the two positions $i$ and $j$, so the minimum distance is at
      least $2$.
false-steps:
  - text: >-
      The symbols in the positions $i$ and $j$ are swapped, so $u_j = v_i$.
    why: >-
      They may be part of a longer cycle. For $u = 123$, $v = 231$ and $i = 1$, we get $j = 3$,
      $u_j = 3$ and $v_i = 2$.
  - text: >-
      Two permutations always differ in an even number of positions.
    why: >-
      The words $123$ and $231$ differ in three.
  - text: >-
      The difference of two codewords is a codeword, so the minimum distance is the least weight of
      a codeword.
    why: >-
      A permutation code is not linear. All of its words have weight $n$, whatever its distance is.
