# The residual's distance is at least that of the code that the other rows span on the word's support.
follow-letters: true
given: >-
  Let $C$ be a binary linear code of dimension $k \ge 2$ and minimum distance $d$. The first row $c$
  of its generator matrix has weight $d$, with its ones in the last $d$ positions. The other $k - 1$
  rows form the matrix $(G_1 \mid G_2)$, where $G_2$ has $d$ columns and is not zero. The rows of
  $G_1$ span the *residual code* $C_1$, and the rows of $G_2$ span a code $C_2$; their minimum
  distances are $d_1$ and $d_2$. You may use that $C_1$ contains a nonzero word.
claim: >-
  $d_1 \ge d_2$.
steps:
  - id: word
    points: 1
    text: >-
      Let $u$ be any nonzero word of $C_1$, choose $m$ with $u = m G_1$, and put $v = m G_2$, so
      that $v$ lies in $C_2$ and $(u \mid v)$ in $C$.
  - id: flipped
    needs: [word]
    points: 2
    text: >-
      The codeword $(u \mid v) + c$ is nonzero and has weight
      $\mathrm{wt}(u) + d - \mathrm{wt}(v) \ge d$, so $\mathrm{wt}(u) \ge \mathrm{wt}(v)$.
  - id: nonzero
    needs: [flipped]
    points: 1
    text: >-
      If $v \ne 0$, then $\mathrm{wt}(v) \ge d_2$, and so $\mathrm{wt}(u) \ge d_2$.
  - id: short
    points: 1
    text: >-
      The code $C_2$ has length $d$ and contains a nonzero word, so $d_2 \le d$.
  - id: zero
    needs: [word, short]
    points: 1
    text: >-
      If $v = 0$, then $(u \mid 0)$ is a nonzero codeword, and so $\mathrm{wt}(u) \ge d \ge d_2$.
  - id: distance
    needs: [nonzero, zero]
    points: 1
    text: >-
      Every nonzero word of the linear code $C_1$ has weight at least $d_2$, so $d_1 \ge d_2$.
false-steps:
  - text: >-
      The rows of $G_2$ are independent, as they are parts of independent rows, so $v \ne 0$.
    why: >-
      Parts of independent rows may be dependent. With the rows $0011$, $0101$ and $1001$, both rows
      of $G_2$ are $01$.
  - text: >-
      The minimum distances of the two parts add up to that of the whole: $d = d_1 + d_2$.
    why: >-
      With the rows $00011$ and $11101$, we have $d = 2$, $d_1 = 3$ and $d_2 = 1$.
  - text: >-
      The codeword $(u \mid v)$ has weight at least $d$, so $\mathrm{wt}(v) \ge d/2$.
    why: >-
      The weight may lie mostly in $u$. With the rows $000111$ and $111001$, we have $d = 3$ and
      $v = 001$.
