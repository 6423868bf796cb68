# The binary Hamming code Ham(r) has length 2^r − 1 and dimension 2^r − 1 − r.
follow-letters: true
given: >-
  Let $r \ge 2$, and let $H$ be a binary matrix with $r$ rows that has each nonzero vector of length
  $r$ as a column exactly once, and no other columns. The Hamming code $\mathrm{Ham}(r)$ is the set
  of binary words $w$ with $H w^{\mathsf{T}} = 0$.
claim: >-
  $\mathrm{Ham}(r)$ has dimension $2^r - 1 - r$.
steps:
  - id: length
    points: 1
    text: >-
      The matrix $H$ has $2^r - 1$ columns, one for each binary vector of length $r$ other than
      zero.
  - id: units
    points: 1
    text: >-
      The $r$ unit vectors are among the columns of $H$, and they are linearly independent.
  - id: rank
    needs: [units]
    points: 1
    text: >-
      The rank of $H$ is $r$: it is at least the number of independent columns found, and at most
      the number of rows.
  - id: nullity
    points: 1
    text: >-
      By the rank–nullity theorem, the dimension of $\mathrm{Ham}(r)$ is the number of columns of
      $H$ minus the rank of $H$.
  - id: dimension
    needs: [length, rank, nullity]
    points: 1
    text: >-
      Putting in the number of columns and the rank gives the dimension $2^r - 1 - r$.
false-steps:
  - text: >-
      The columns of $H$ are distinct and nonzero, so any $r$ of them are linearly independent.
    why: >-
      For $r = 3$, the columns $100$, $010$ and $110$ are distinct and nonzero, and add up to zero.
  - text: >-
      The rows of $H$ are a basis of $\mathrm{Ham}(r)$.
    why: >-
      They are a basis of its dual. For $r = 2$ the code is $\{000, 111\}$, and neither row of $H$
      lies in it.
  - text: >-
      The dimension of the null space of any matrix is its number of columns minus its number of
      rows.
    why: >-
      It is the rank that is subtracted. The null space of a square zero matrix is the whole space.
