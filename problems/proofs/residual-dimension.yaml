# The residual of a binary code at a word of minimum weight has dimension k − 1.
follow-letters: true
given: >-
  Let $C$ be a binary linear code of length $n$, dimension $k \ge 2$ and minimum distance $d$. Let
  $c$ be a codeword of weight $d$, with the positions so ordered that its ones are the last $d$.
  Write each word as $(u \mid v)$, where $v$ has length $d$. The *residual code* $R$ is the set of
  the parts $u$ of all codewords.
claim: >-
  $R$ is a linear code of dimension $k - 1$.
steps:
  - id: map
    points: 1
    text: >-
      Define $\pi(u \mid v) = u$ on $C$. This map is linear and its image is $R$, so $R$ is a linear
      code.
  - id: nullity
    needs: [map]
    points: 1
    text: >-
      By the rank–nullity theorem, the dimension of $R$ is $k$ minus the dimension of the kernel of
      $\pi$.
  - id: heavy
    points: 2
    text: >-
      A nonzero codeword $(0 \mid v)$ has weight at least $d$ within the $d$ positions of $v$, so it
      is $c$.
  - id: kernel
    needs: [map, heavy]
    points: 1
    text: >-
      The kernel of $\pi$ is $\{0, c\}$, which has dimension $1$.
  - id: dimension
    needs: [nullity, kernel]
    points: 1
    text: >-
      Subtracting the dimension of the kernel leaves $R$ with dimension $k - 1$.
false-steps:
  - text: >-
      Deleting any $d$ positions from a code of minimum distance $d$ keeps distinct codewords
      distinct.
    why: >-
      That holds for $d - 1$ positions. Here $0$ and $c$ become the same word.
  - text: >-
      Each deleted position lowers the dimension of a linear code by $1$.
    why: >-
      Deleting a position of the code $\{000, 111\}$ leaves its dimension at $1$.
  - text: >-
      The codeword $c$ is the only one of weight $d$.
    why: >-
      The binary even-weight code of length $3$ has $d = 2$ and three words of that weight.
