# The binary Hamming code Ham(r) is perfect.
follow-letters: true
given: >-
  Let $r \ge 2$, and let $H$ be a binary matrix with $r$ rows that has each nonzero vector of length
  $r$ as a column exactly once, and no other columns. The *syndrome* of a binary word $w$ is
  $H w^{\mathsf{T}}$, and $\mathrm{Ham}(r)$ is the set of words whose syndrome is zero.
claim: >-
  $\mathrm{Ham}(r)$ is perfect: every word lies within distance $1$ of exactly one codeword.
steps:
  - id: word
    points: 1
    text: >-
      Let $y$ be any binary word of the code's length, and let $s$ be its syndrome.
  - id: flip
    needs: [word]
    points: 1
    text: >-
      Changing position $i$ of $y$ gives a word whose syndrome is $s$ plus column $i$ of $H$.
  - id: near
    needs: [flip]
    points: 1
    text: >-
      The codewords within distance $1$ of $y$ correspond one to one to the occurrences of $s$ in
      the list made of the zero vector and the columns of $H$.
  - id: once
    points: 1
    text: >-
      The list made of the zero vector and the columns of $H$ contains each binary vector of length $r$
      exactly once.
  - id: perfect
    needs: [near, once]
    points: 1
    text: >-
      Exactly one codeword lies within distance $1$ of $y$.
false-steps:
  - text: >-
      The syndrome of every word is a column of $H$.
    why: >-
      A codeword has the syndrome zero, which is not a column.
  - text: >-
      Two words that have the same syndrome differ in at most one position.
    why: >-
      Their difference is a codeword, so two distinct such words differ in at least three positions.
  - text: >-
      Changing position $i$ of $y$ changes entry $i$ of $s$ and no other.
    why: >-
      It adds a whole column of $H$ to $s$, and a column may have several ones.
