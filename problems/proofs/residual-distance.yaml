# The residual of a binary code at a word of minimum weight has distance at least d/2.
follow-letters: true
given: >-
  Let $C$ be a binary linear code of length $n$, dimension $k \ge 2$ and minimum distance $d$. Let
  $c$ be a codeword of weight $d$, with the positions so ordered that its ones are the last $d$.
  Write each word as $(u \mid v)$, where $v$ has length $d$. The *residual code* $R$ is the set of
  the parts $u$ of all codewords. You may use that $R$ is linear and contains a nonzero word.
claim: >-
  The minimum distance of $R$ is at least $d/2$.
steps:
  - id: word
    points: 1
    text: >-
      Let $u$ be any nonzero word of $R$, and choose $v$ so that $(u \mid v)$ is a codeword.
  - id: first
    needs: [word]
    points: 1
    text: >-
      The codeword $(u \mid v)$ is nonzero, so its weight is at least $d$, and
      $\mathrm{wt}(u) \ge d - \mathrm{wt}(v)$.
  - id: flipped
    needs: [word]
    points: 1
    text: >-
      Adding $c$ to $(u \mid v)$ keeps $u$ and flips every bit of $v$, which gives a nonzero
      codeword of weight $\mathrm{wt}(u) + d - \mathrm{wt}(v)$.
  - id: second
    needs: [flipped]
    points: 1
    text: >-
      The weight of $(u \mid v) + c$ is at least $d$, so $\mathrm{wt}(u) \ge \mathrm{wt}(v)$.
  - id: half
    needs: [first, second]
    points: 1
    text: >-
      The two lower bounds on $\mathrm{wt}(u)$ add up to $2 \, \mathrm{wt}(u) \ge d$.
  - id: distance
    needs: [half]
    points: 1
    text: >-
      The minimum distance of the linear code $R$ is the least weight of a nonzero word, which is at
      least $d/2$.
false-steps:
  - text: >-
      The part $v$ of every codeword has weight at most $d/2$.
    why: >-
      The part $v$ of $c$ has weight $d$.
  - text: >-
      Adding $c$ to $(u \mid v)$ gives a codeword of weight $\mathrm{wt}(u) + \mathrm{wt}(v) + d$.
    why: >-
      Weights add only where the ones do not overlap. Each one of $v$ cancels a one of $c$.
  - text: >-
      Every nonzero word of $R$ has weight at least $d$, because it is part of a codeword.
    why: >-
      The rest of the weight may lie in $v$. The even-weight code of length $3$ has $d = 2$ and
      $R = \{0, 1\}$.
